//! The named limits. Each lies well above real use, and passing one is an ordinary error.

/// Bytes in one ruleset or module.
pub const FILE_BYTES: usize = 64 << 20;
/// Depth of XML elements, of brackets in the shorthand, and of definitions that refer to others.
pub const NESTING: usize = 100;
/// Modules that use modules that use modules.
pub const MODULE_DEPTH: usize = 32;
/// Modules in one ruleset.
pub const MODULES: usize = 1_000;
/// Members of the repertoire, ranges counted in full. All of Unicode fits.
pub const MEMBERS: usize = 1_200_000;
/// Mappings, those that `~` implies included.
pub const MAPPINGS: usize = 2_000_000;
/// Members of one variant set.
pub const VARIANT_SET: usize = 1_000;
/// Parts of rules and classes, once templates and references are written out.
pub const EXPANSION: usize = 200_000;
/// The numbers in a count such as `{2,5}`.
pub const REPEAT: u32 = 1_000;
/// States of one rule's automaton.
pub const AUTOMATON_STATES: usize = 50_000;
/// Code points in a label, or in a sequence.
pub const LABEL_LENGTH: usize = 1_000;
/// Steps spent on turning all the rules, classes and actions of a ruleset into tables.
pub const COMPILE_WORK: u64 = 100_000_000;
/// Steps spent on one question about the variants of one label.
pub const VARIANT_WORK: u64 = 40_000_000;
/// Variants of one label that are put to the checks of IDNA2008 for a count, or in a row in vain.
pub const IDNA_VARIANTS: u32 = 1_000_000;
/// Steps spent on one proof, or on one question of a comparison.
pub const PROOF_WORK: u64 = 30_000_000;
/// Steps spent on a proof that runs as a lint, on every save.
pub const LINT_PROOF_WORK: u64 = 500_000;
/// Code points by which two readings of a label may drift apart in a proof, beyond the longest sequence.
pub const LAG: usize = 16;
/// Bytes in one statement of the shorthand, a description aside.
pub const STATEMENT_BYTES: usize = 4 << 20;
/// Words and signs in a ruleset's shorthand, modules included.
pub const TOKENS: usize = 8_000_000;
/// Bytes of code points (four each), names and annotations in a ruleset, with ranges, variant
/// sets, blocks, templates and placeholders written out.
pub const WRITTEN_BYTES: usize = 128 << 20;
/// Bytes in a workbook once it is unpacked, and in its cells once they are read.
pub const WORKBOOK_BYTES: usize = 512 << 20;
/// Bytes in one row of a list of labels.
pub const ROW_BYTES: usize = 1 << 20;
/// Bytes that the members and mappings of a reviewers' page may take.
pub const PAGE_BYTES: usize = 128 << 20;
/// Findings of one code and severity that are described. Any more are only counted.
pub const FINDINGS: usize = 100_000;
/// Findings for which all names are searched for the one that was meant.
pub const SUGGESTIONS: usize = 50;
