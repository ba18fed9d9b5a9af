mod agreement;
mod extensions;
mod messages;
mod objects;
mod seen;
