//! The ways in which an ingress can go about a request.

const QUERIES_PER_ATTEMPT: usize = 2;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Algorithm {
    /// One attempt, on what was flooded.
    Flooding,
    /// Attempts until one succeeds or no path is left, each learning from the last.
    Feedback,
    /// The same, with path queries along the next-best paths beside each attempt. After a refusal
    /// it waits for their replies.
    Query,
    /// The other reading of the thesis's step 6 (A.1.2): it goes by the replies that have come.
    QueryNoWait,
}

impl Algorithm {
    pub const ALL: [Self; 4] = [Self::Flooding, Self::Feedback, Self::Query, Self::QueryNoWait];

    pub fn name(self) -> &'static str {
        match self {
            Self::Flooding => "flooding",
            Self::Feedback => "feedback",
            Self::Query => "query",
            Self::QueryNoWait => "query-no-wait",
        }
    }

    pub fn queries(self) -> bool {
        matches!(self, Self::Query | Self::QueryNoWait)
    }

    pub fn waits_for_replies(self) -> bool {
        self == Self::Query
    }

    /// How many paths it looks for after so many `attempts`: one to try, and the others to query.
    pub fn paths(self, attempts: u32) -> usize {
        match self {
            Self::Flooding if attempts > 0 => 0,
            Self::Flooding | Self::Feedback => 1,
            Self::Query | Self::QueryNoWait => 1 + QUERIES_PER_ATTEMPT,
        }
    }
}
