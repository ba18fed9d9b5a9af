//! The Diff-Serv formats of RFC 3270, which LDP and RSVP-TE both carry.
