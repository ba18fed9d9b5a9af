//! The state machine of one CR-LSP (cr-ldp-00, appendix B).
//!
//! ```
//! use mpls_wire::te::lsp::{Action, Event, State};
//!
//! let mut state = State::default();
//! assert_eq!(state.handle(Event::Start), Some(Action::SendRequest));
//! assert_eq!(state.handle(Event::SetupComplete), None);
//! assert_eq!(state, State::Established);
//! ```

/// How far an LSP has come. Only its ingress leaves the first state.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum State {
    /// Nothing is kept about it.
    #[default]
    NonExistent,
    /// Its Label Request is on its way.
    InProgress,
    /// Its Label Mapping has come back.
    Established,
}

/// What happens to an LSP.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Event {
    /// It is wanted, by management for instance.
    Start,
    /// A Label Request for it came from upstream.
    RequestReceived,
    /// Its Label Mapping came.
    SetupComplete,
    /// It was refused, or it went down.
    Failure,
}

/// What the router must do about an [`Event`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Action {
    /// Make its explicit route, and send a Label Request.
    SendRequest,
    /// Process the received [`route`](super::route), then pass the request on or answer it.
    ProcessRoute,
    /// Forget it, and tell whoever wanted it.
    RemoveState,
}

impl State {
    /// Makes the transition for `event`. One that the draft's table lacks is ignored.
    pub fn handle(&mut self, event: Event) -> Option<Action> {
        let (next, action) = match (*self, event) {
            (Self::NonExistent, Event::Start) => (Self::InProgress, Some(Action::SendRequest)),
            (Self::NonExistent, Event::RequestReceived) => {
                (Self::NonExistent, Some(Action::ProcessRoute))
            }
            (Self::InProgress, Event::SetupComplete) => (Self::Established, None),
            (Self::InProgress | Self::Established, Event::Failure) => {
                (Self::NonExistent, Some(Action::RemoveState))
            }
            (unchanged, _) => (unchanged, None),
        };
        *self = next;
        action
    }
}
