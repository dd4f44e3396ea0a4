//! Dates as headers write them.

use crate::model::is_date;

pub const MONTHS: [&str; 12] = [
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
    // A spreadsheet adds the time of day.
    let day = written.split_once(':').map_or(written, |(before, _)| {
        before
            .trim_end_matches(char::is_numeric)
            .trim_end_matches('T')
    });
    let mut words: Vec<&str> = day
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !is_filler(word))
        .map(without_ordinal)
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

fn is_filler(word: &str) -> bool {
    let word = word.to_lowercase();
    ["", "of", "the"].contains(&&*word) || word.ends_with("day")
}

/// `21` for `21st`.
fn without_ordinal(word: &str) -> &str {
    let number = word.trim_end_matches(char::is_alphabetic);
    let is_ordinal = ["st", "nd", "rd", "th"].contains(&&*word[number.len()..].to_lowercase());
    if is_ordinal && !number.is_empty() {
        number
    } else {
        word
    }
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
            ("March 21st, 2015", Some("2015-03-21")),
            ("Monday, the 2nd of March 2015", Some("2015-03-02")),
            ("2015-03-21T10:00:00Z", Some("2015-03-21")),
            ("04-12-2012", None),
            ("2013-02-29", None),
            ("2013", None),
            ("soon", None),
        ] {
            assert_eq!(super::read(written).as_deref(), expected, "{written}");
        }
    }
}
