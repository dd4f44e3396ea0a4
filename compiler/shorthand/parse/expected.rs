//! What the grammar expects, in a user's words.

use super::grammar::Rule;

pub fn description(rule: Rule) -> Option<&'static str> {
    Some(match rule {
        Rule::literal | Rule::braces | Rule::next_arrow | Rule::relation | Rule::claim => "text",
        Rule::exact_literal | Rule::exact_braces => "quoted text or a code point",
        Rule::name | Rule::reference | Rule::type_list | Rule::meta_key => "a name",
        Rule::arrow | Rule::to_variant => "`-->`",
        Rule::tilde | Rule::collides => "`~`",
        Rule::implies | Rule::verdict => "`=>`",
        Rule::equals => "`=`",
        Rule::allocates => "`allocates`",
        Rule::membership => "`∈ R`",
        Rule::path => "a file's name in quotes",
        Rule::repertoire => "`elementOf(R)`",
        Rule::trigger | Rule::trigger_key => "a test of variant types",
        Rule::rule_match | Rule::match_key => "`match`",
        Rule::part
        | Rule::sequence
        | Rule::pattern
        | Rule::inner_sequence
        | Rule::inner_pattern => "a part of a rule",
        Rule::class | Rule::operand | Rule::listed => "a class",
        Rule::annotation | Rule::annotations | Rule::annotation_key => "an annotation",
        Rule::module => "a module",
        Rule::variants => "a member or a mapping",
        Rule::block_start => "`{`",
        Rule::open_paren => "`(`",
        Rule::close_paren => "`)`",
        Rule::close_bracket => "`]`",
        Rule::close_brace => "`}`",
        _ => return None,
    })
}

/// How a statement that starts with `keyword` is written.
pub fn example(keyword: &str) -> &'static str {
    match keyword {
        "char" => "members are listed like this: `char a..z, ß, ss, \"-\", U+0301`",
        "outside" => "write it like this: `outside U+0430, U+03B1`",
        "reflexive" => "write `reflexive r-n`, or for some members only, `reflexive r-s for A, B`",
        "if" | "else" => {
            "an action reads `if any-variant = x or a => blocked`, `else if !match RULE => invalid` or `else => valid`"
        }
        "rule" => "a rule reads like this: `rule after-vowel = start (vowel | \"y\")+ _`",
        "class" => "a class reads like this: `class consonant = [\"a\"..\"z\"] - (vowel | gc:Mn)`",
        "test" => {
            "a test reads `test A => valid`, `test A --> B => blocked`, `test A allocates B, C` or `test A ~ B`"
        }
        "let" => "write `let O = o` or `let $nukta = U+093C`",
        "type" => "write it like this: `type s = simp`",
        "use" => {
            "write `use std::idna`, `use \"other.lgrs\"`, `use \"published.xml\" without ä, [gc:Mn]` or `use \"published.xml\" only a..z`"
        }
        "allow" | "warn" | "deny" => "name the lint like this: `allow untyped-mapping`",
        "with" => "a block reads like this: `with @tag(letter) @ref(0) { char a..z }`",
        "meta" => {
            "`meta { … }` has a line for each element, such as `version 1` or `description \"…\"`"
        }
        _ => {
            "members are listed as `char A, B`, variants are written `A ~ B`, and one mapping `A x--> B`"
        }
    }
}
