//! RSVP.
