//! Which namespace each prefix stands for, as elements open and close.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::fault::Fault;
use super::tag::Attribute;
use crate::diagnostic::quoted;
use crate::xml::{NAMESPACE, lexical};

const XML_NAMESPACE: &str = "http://www.w3.org/XML/1998/namespace";

#[derive(Default)]
pub struct Namespaces<'a> {
    /// By prefix, innermost last. The default namespace has the empty prefix.
    bindings: FxHashMap<&'a str, Vec<Cow<'a, str>>>,
    /// Each prefix in force, with the depth of the element that binds it.
    declared: Vec<(usize, &'a str)>,
    /// Saves a look-up for each element.
    default_is_lgr: bool,
}

impl<'a> Namespaces<'a> {
    /// Takes the declarations out of the attributes of an element at `depth`.
    pub fn open(
        &mut self,
        depth: usize,
        attributes: &mut Vec<Attribute<'a>>,
    ) -> Result<(), Fault<'a>> {
        let is_declaration = |attribute: &mut Attribute| {
            let rest = attribute.name.strip_prefix("xmlns");
            rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(':'))
        };
        if !attributes.iter_mut().any(is_declaration) {
            return Ok(());
        }
        for attribute in attributes.extract_if(.., is_declaration) {
            let (prefix, uri) = (attribute.name.strip_prefix("xmlns:"), attribute.value());
            let is_sound = (prefix == Some("xml")) == (uri == XML_NAMESPACE)
                && prefix.is_none_or(|prefix| {
                    lexical::is_identifier(prefix) && prefix != "xmlns" && !uri.is_empty()
                });
            if !is_sound {
                let message = "XML does not allow this namespace declaration";
                return Err(Fault::new(attribute.name, message, "remove it"));
            }
            let prefix = prefix.unwrap_or_default();
            self.bindings.entry(prefix).or_default().push(uri);
            self.declared.push((depth, prefix));
        }
        self.default_is_lgr = self.uri("") == Some(NAMESPACE);
        Ok(())
    }

    pub fn close(&mut self, depth: usize) {
        while let Some((_, prefix)) = self.declared.pop_if(|(level, _)| *level == depth) {
            self.bindings.entry(prefix).or_default().pop();
            self.default_is_lgr = self.uri("") == Some(NAMESPACE);
        }
    }

    fn uri(&self, prefix: &str) -> Option<&str> {
        Some(self.bindings.get(prefix)?.last()?)
    }

    /// The namespace of the element that was opened last, given its name as written.
    pub fn uri_of(&self, name: &str) -> &str {
        let prefix = name.split_once(':').map_or("", |(prefix, _)| prefix);
        self.uri(prefix).unwrap_or_default()
    }

    /// An element's name without its prefix, and whether it is in the namespace of RFC 7940.
    pub fn resolve(&self, name: &'a str) -> Result<(&'a str, bool), Fault<'a>> {
        let Some(colon) = name.bytes().position(|byte| byte == b':') else {
            return Ok((name, self.default_is_lgr));
        };
        let prefix = &name[..colon];
        match self.uri(prefix).filter(|_| !prefix.is_empty()) {
            Some(uri) => Ok((&name[colon + 1..], uri == NAMESPACE)),
            None => Err(Fault::new(
                name,
                format!("the namespace prefix {} is not declared", quoted(prefix)),
                "remove the prefix, or declare it with an `xmlns:` attribute on the outermost element",
            )),
        }
    }
}
