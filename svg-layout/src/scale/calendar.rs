//! The proleptic Gregorian calendar. Days count from 1 January 1970, and months from January of
//! the year 0.

const MONTHS: [&str; 12] = [
    "January",
    "February",
    "March",
    "April",
    "May",
    "June",
    "July",
    "August",
    "September",
    "October",
    "November",
    "December",
];

/// The calendar repeats after 400 years.
const DAYS_IN_CYCLE: i64 = 146_097;
const MONTHS_IN_CYCLE: i64 = 4_800;
/// From 1 March of the year 0 to 1 January 1970.
const DAYS_BEFORE_EPOCH: i64 = 719_468;

pub(super) fn first_day_of(month: i64) -> i64 {
    // In a year that starts in March, the leap day comes last and moves no other day.
    let (year, month) = ((month - 2).div_euclid(12), (month - 2).rem_euclid(12));
    let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    // From March on, every five months have 153 days: 31, 30, 31, 30, 31.
    365 * year + leap_days + (153 * month + 2) / 5 - DAYS_BEFORE_EPOCH
}

pub(super) fn month_of(day: i64) -> i64 {
    let estimate = ((day + DAYS_BEFORE_EPOCH) * MONTHS_IN_CYCLE).div_euclid(DAYS_IN_CYCLE) + 2;
    estimate - i64::from(first_day_of(estimate) > day)
        + i64::from(first_day_of(estimate + 1) <= day)
}

pub(super) struct Date {
    pub year: i64,
    pub month: &'static str,
    /// From 1.
    pub day: i64,
}

impl Date {
    pub(super) fn new(day: i64) -> Self {
        let month = month_of(day);
        Self {
            year: month.div_euclid(12),
            month: MONTHS[month.rem_euclid(12) as usize],
            day: day - first_day_of(month) + 1,
        }
    }

    pub(super) fn is_new_year(&self) -> bool {
        self.day == 1 && self.month == MONTHS[0]
    }
}
