//! Dates, in UTC.

use std::time::{Duration, UNIX_EPOCH};

/// The start of the year 10000, from which there is no standard form.
const END_OF_DATES: Duration = Duration::from_secs(253_402_300_800);

/// `2023-11-14T22:13:20.000000Z`, for the time since the Unix epoch.
pub fn date_and_time(time: Duration) -> Option<String> {
    let moment = UNIX_EPOCH.checked_add(time).filter(|_| time < END_OF_DATES)?;
    Some(humantime::format_rfc3339_micros(moment).to_string())
}

pub fn date(time: Duration) -> Option<String> {
    Some(date_and_time(time)?.split_once('T')?.0.to_owned())
}
