//! The groups in which the picker lists the algorithms.

/// A family stands where the registry first has one of its members.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Randomised,
    Textbook,
    Deployed,
    CostAware,
    DoubleCoverage,
    Predictive,
    Offline,
    Own,
}

impl Family {
    pub fn title(self) -> &'static str {
        match self {
            Self::Randomised => "Tossing coins",
            Self::Textbook => "Textbook rules",
            Self::Deployed => "Today’s caches",
            Self::CostAware => "Weighing costs",
            Self::DoubleCoverage => "For lines and trees",
            Self::Predictive => "With predictions",
            Self::Offline => "The yardstick",
            Self::Own => "Your own",
        }
    }
}
