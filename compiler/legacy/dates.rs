//! Dates as headers write them.

use crate::model::is_date;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// The date as `YYYY-MM-DD`, unless it could be two days or none.
pub fn read(written: &str) -> Option<String> {
    let mut words: Vec<&str> = written
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    if let [compact] = words[..] {
        words = vec![
            compact.get(..4)?,
            compact.get(4..6)?,
            compact.get(6..).filter(|day| day.len() == 2)?,
        ];
    }
    let is_year = |word: &str| word.len() == 4 && word.parse::<u32>().is_ok();
    let mut readings: Vec<String> = match words[..] {
        [year, month, day] if is_year(year) => date(year, month, day).into_iter().collect(),
        [one, other, year] if is_year(year) => {
            let both_orders = [date(year, one, other), date(year, other, one)];
            both_orders.into_iter().flatten().collect()
        }
        _ => return None,
    };
    readings.dedup();
    readings.pop().filter(|_| readings.is_empty())
}

fn date(year: &str, month: &str, day: &str) -> Option<String> {
    let year: u32 = year.parse().ok()?;
    let day: u32 = day.parse().ok()?;
    let month: usize = month.parse().ok().or_else(|| {
        let month = Some(month.to_lowercase()).filter(|name| name.len() >= 3)?;
        Some(MONTHS.iter().position(|name| name.starts_with(&month))? + 1)
    })?;
    Some(format!("{year:04}-{month:02}-{day:02}")).filter(|date| is_date(date))
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_a_certain_date_is_read() {
        for (written, expected) in [
            ("2012-03-04", Some("2012-03-04")),
            ("20130412", Some("2013-04-12")),
            ("25.12.2012", Some("2012-12-25")),
            ("12/25/2012", Some("2012-12-25")),
            ("04-04-2012", Some("2012-04-04")),
            ("April 12, 2013", Some("2013-04-12")),
            ("1 Sept 2013", Some("2013-09-01")),
            ("04-12-2012", None),
            ("2013-02-29", None),
            ("2013", None),
            ("soon", None),
        ] {
            assert_eq!(super::read(written).as_deref(), expected, "{written}");
        }
    }
}
