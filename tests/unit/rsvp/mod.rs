mod agreement;
mod messages;
mod objects;
mod seen;
