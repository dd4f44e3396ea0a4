//! The names of characters.

use super::{general_category, script};

/// Controls have no name, so these are their first formal aliases: U+0000 to U+001F.
const C0_CONTROLS: &str = "NULL,START OF HEADING,START OF TEXT,END OF TEXT,END OF TRANSMISSION,\
    ENQUIRY,ACKNOWLEDGE,ALERT,BACKSPACE,CHARACTER TABULATION,LINE FEED,LINE TABULATION,FORM FEED,\
    CARRIAGE RETURN,SHIFT OUT,SHIFT IN,DATA LINK ESCAPE,DEVICE CONTROL ONE,DEVICE CONTROL TWO,\
    DEVICE CONTROL THREE,DEVICE CONTROL FOUR,NEGATIVE ACKNOWLEDGE,SYNCHRONOUS IDLE,\
    END OF TRANSMISSION BLOCK,CANCEL,END OF MEDIUM,SUBSTITUTE,ESCAPE,INFORMATION SEPARATOR FOUR,\
    INFORMATION SEPARATOR THREE,INFORMATION SEPARATOR TWO,INFORMATION SEPARATOR ONE";

/// U+007F to U+009F.
const DELETE_AND_C1_CONTROLS: &str = "DELETE,PADDING CHARACTER,HIGH OCTET PRESET,\
    BREAK PERMITTED HERE,NO BREAK HERE,INDEX,NEXT LINE,START OF SELECTED AREA,\
    END OF SELECTED AREA,CHARACTER TABULATION SET,CHARACTER TABULATION WITH JUSTIFICATION,\
    LINE TABULATION SET,PARTIAL LINE FORWARD,PARTIAL LINE BACKWARD,REVERSE LINE FEED,\
    SINGLE SHIFT TWO,SINGLE SHIFT THREE,DEVICE CONTROL STRING,PRIVATE USE ONE,PRIVATE USE TWO,\
    SET TRANSMIT STATE,CANCEL CHARACTER,MESSAGE WAITING,START OF GUARDED AREA,\
    END OF GUARDED AREA,START OF STRING,SINGLE GRAPHIC CHARACTER INTRODUCER,\
    SINGLE CHARACTER INTRODUCER,CONTROL SEQUENCE INTRODUCER,STRING TERMINATOR,\
    OPERATING SYSTEM COMMAND,PRIVACY MESSAGE,APPLICATION PROGRAM COMMAND";

/// `None` for private-use code points, and for those that Unicode 17.0 had not assigned.
pub fn name(code_point: char) -> Option<String> {
    let number = code_point as usize;
    let alias = |aliases: &str, index| aliases.split(',').nth(index).map(String::from);
    match number {
        0x00..=0x1F => alias(C0_CONTROLS, number),
        0x7F..=0x9F => alias(DELETE_AND_C1_CONTROLS, number - 0x7F),
        _ => match unicode_names2::name(code_point) {
            Some(name) => Some(name.to_string()),
            None => (script(code_point).code == "Tang" && general_category(code_point) == "Lo")
                .then(|| format!("TANGUT IDEOGRAPH-{number:X}")),
        },
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exactly_the_assigned_characters_have_names() {
        let newer =
            crate::unicode::property_set(crate::unicode::Version::LATEST, "age:18.0").unwrap();
        for code_point in ('\0'..'\u{34000}').chain('\u{E0000}'..'\u{F0010}') {
            let is_assigned = !matches!(general_category(code_point), "Cn" | "Co");
            if !newer.contains(code_point) {
                assert_eq!(name(code_point).is_some(), is_assigned, "{code_point:?}");
            }
        }
    }

    #[test]
    fn controls_and_computed_names() {
        for (code_point, expected) in [
            ('\u{1B}', "ESCAPE"),
            ('\u{85}', "NEXT LINE"),
            ('\u{9F}', "APPLICATION PROGRAM COMMAND"),
            ('一', "CJK UNIFIED IDEOGRAPH-4E00"),
            ('한', "HANGUL SYLLABLE HAN"),
            ('\u{17000}', "TANGUT IDEOGRAPH-17000"),
        ] {
            assert_eq!(name(code_point).unwrap(), expected);
        }
    }
}
