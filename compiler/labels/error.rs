//! Why a question about a label has no answer.

use super::plain::beginning;
use super::rows::string;
use crate::engine::TooMuchWork;

#[derive(Debug, thiserror::Error)]
pub enum LabelError {
    #[error("`{}`: {cause}", beginning(label))]
    TooMuchWork { label: String, cause: TooMuchWork },
    #[error("`{label}` has no index label under the Common LGR: {reason}")]
    NotInCommonLgr { label: String, reason: String },
    #[error("no variant can be `{asked}` under this ruleset")]
    NoSuchDisposition { asked: String, possible: String },
    #[error("these rows have no field `{asked}`")]
    NoSuchField { asked: String, possible: String },
    #[error("--fields chooses columns, which this format does not have")]
    FieldsWithoutColumns,
    #[error(
        "`{}`: it has too many variants to apply the checks of IDNA2008 to each",
        beginning(label)
    )]
    TooManyToCheck { label: String },
}

impl LabelError {
    pub fn too_many_to_check(label: &[char]) -> Self {
        let label = string(label);
        Self::TooManyToCheck { label }
    }

    pub fn too_much_work(label: &[char]) -> impl Fn(TooMuchWork) -> Self {
        move |cause| Self::TooMuchWork {
            label: string(label),
            cause,
        }
    }

    pub fn help(&self) -> String {
        match self {
            Self::TooMuchWork { .. } => {
                "`eval` needs no variants, and `--candidate` needs only one".to_owned()
            }
            Self::NotInCommonLgr { .. } => {
                "give a Common LGR that includes this element; `lgrc merge` makes one".to_owned()
            }
            Self::NoSuchDisposition { possible, .. } => format!("its dispositions are {possible}"),
            Self::NoSuchField { possible, .. } => format!("they have {possible}"),
            Self::FieldsWithoutColumns => "add --format tsv or --format csv".to_owned(),
            Self::TooManyToCheck { .. } => {
                "narrow them with --only or --single-script, or leave out --idna".to_owned()
            }
        }
    }
}
