//! What kind of record a statement is, and whether some lines are those of a master file.

use std::net::IpAddr;

use super::statement::Statement;
use crate::labels::list::records::SAMPLE_ROWS;

/// The other types in IANA's registry. An unknown word must not pass for a type: it may be an
/// owner that was indented by mistake.
const OTHER_TYPES: &str = "DS CNAME DNAME MX TXT SRV CAA DNSKEY NSEC3PARAM CDS CDNSKEY CSYNC ZONEMD \
    HTTPS SVCB TLSA SSHFP PTR NAPTR SPF HINFO A6 AFSDB AMTRELAY APL ATMA AVC BRID CERT CLA DHCID DLV \
    DOA DSYNC EID EUI48 EUI64 GID GPOS HHIT HIP IPN IPSECKEY ISDN KEY KX L32 L64 LOC LP MB MD MF MG \
    MINFO MR NID NIMLOC NINFO NSAP NSAP-PTR NULL OPENPGPKEY PX RESINFO RKEY RP RT SINK SMIMEA TA \
    TALINK UID UINFO UNSPEC URI WALLET WKS X25";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Soa,
    NameServer,
    Address,
    /// A signature or a denial, which is about other records. Its owner may be a mere hash.
    Signing,
    Other,
}

const KINDS: [(&str, u16, Kind); 10] = [
    ("NS", 2, Kind::NameServer),
    ("A", 1, Kind::Address),
    ("AAAA", 28, Kind::Address),
    ("RRSIG", 46, Kind::Signing),
    ("NSEC3", 50, Kind::Signing),
    ("NSEC", 47, Kind::Signing),
    ("SOA", 6, Kind::Soa),
    ("SIG", 24, Kind::Signing),
    ("NXT", 30, Kind::Signing),
    ("TSIG", 250, Kind::Signing),
];

pub struct Record<'a> {
    pub kind: Kind,
    /// The first word of its data.
    pub data: &'a str,
    has_class: bool,
}

impl<'a> Record<'a> {
    /// `None` unless it is `[OWNER] [TTL] [CLASS] TYPE DATA`, with TTL and class in either order.
    pub fn of(statement: &'a Statement) -> Option<Self> {
        let mut next = usize::from(!statement.is_indented);
        let (mut has_time, mut has_class) = (false, false);
        loop {
            match statement.word(next) {
                word if !has_time && is_time(word) => has_time = true,
                word if !has_class && is_class(word) => has_class = true,
                _ => break,
            }
            next += 1;
        }
        let (kind, data) = (kind(statement.word(next))?, statement.word(next + 1));
        let is_sound = match (kind, statement.length - next - 1) {
            // The form of RFC 3597, for any type.
            (_, 2..) if data == "\\#" => true,
            (Kind::NameServer | Kind::Address, words) => words == 1,
            (Kind::Soa, words) => words == 7,
            (Kind::Signing | Kind::Other, words) => words > 0,
        };
        (is_sound && !statement.is_faulty).then_some(Self {
            kind,
            data,
            has_class,
        })
    }

    /// Whether a row of a table could hardly look like it.
    fn is_unmistakable(&self) -> bool {
        match self.kind {
            Kind::Soa => true,
            Kind::NameServer => self.has_class || self.data.contains('.'),
            Kind::Address => self.data.parse::<IpAddr>().is_ok(),
            Kind::Signing | Kind::Other => self.has_class,
        }
    }
}

/// By its first lines: it starts with a directive, or half of them are records.
pub fn is_master_file(head: &str) -> bool {
    let mut statement = Statement::default();
    let (mut statements, mut records, mut is_certain) = (0, 0, false);
    for line in head.lines() {
        if statements == SAMPLE_ROWS {
            break;
        } else if !statement.read(line, 0) {
            continue;
        }
        let is = |name: &&str| statement.word(0).eq_ignore_ascii_case(name);
        if statements == 0 && ["$ORIGIN", "$TTL", "$INCLUDE", "$GENERATE"].iter().any(is) {
            return true;
        }
        statements += 1;
        if let Some(record) = Record::of(&statement) {
            records += 1;
            is_certain |= record.is_unmistakable();
        }
    }
    is_certain && 2 * records >= statements
}

fn kind(word: &str) -> Option<Kind> {
    let is = |name: &str| name.eq_ignore_ascii_case(word);
    let number = numbered(word, "TYPE");
    let special = KINDS
        .iter()
        .find(|&&(name, code, _)| is(name) || number == Some(code));
    let other = || (number.is_some() || OTHER_TYPES.split(' ').any(is)).then_some(Kind::Other);
    special.map(|&(.., kind)| kind).or_else(other)
}

/// Seconds, or BIND's `1h30m`.
fn is_time(word: &str) -> bool {
    word.starts_with(|first: char| first.is_ascii_digit())
        && word
            .bytes()
            .all(|byte| b"0123456789smhdw".contains(&byte.to_ascii_lowercase()))
}

/// `ANY` is that of the signature that ends a transfer.
fn is_class(word: &str) -> bool {
    ["IN", "CH", "HS", "CS", "ANY"]
        .iter()
        .any(|name| name.eq_ignore_ascii_case(word))
        || numbered(word, "CLASS").is_some()
}

/// The number in RFC 3597's `TYPE2` or `CLASS1`.
fn numbered(word: &str, prefix: &str) -> Option<u16> {
    let (start, digits) = word.split_at_checked(prefix.len())?;
    start
        .eq_ignore_ascii_case(prefix)
        .then(|| digits.parse().ok())?
}
