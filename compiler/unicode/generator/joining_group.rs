//! The packages lack this property, so it comes from ICU, which has it for the latest release.

use icu_properties::props::{GeneralCategory, JoiningGroup};
use icu_properties::{CodePointMapData, PropertyNamesLong};

use crate::Result;
use crate::column::{CODE_POINTS, Column};
use crate::package::Package;

/// Each character that has changed its group: the major version that did so, and the old group.
const CHANGES: [(usize, u32, &str); 1] = [(0x620, 16, "Yeh")];

pub fn column(package: &Package) -> Result<Column> {
    let categories = CodePointMapData::<GeneralCategory>::new();
    let groups = CodePointMapData::<JoiningGroup>::new();
    let mut column = Column::of("No_Joining_Group");
    for code_point in (0..CODE_POINTS).filter(|&code_point| package.is_assigned(code_point)) {
        let is_known = categories.get32(code_point as u32) != GeneralCategory::Unassigned;
        let name = PropertyNamesLong::new().get(groups.get32(code_point as u32));
        let name = name.filter(|_| is_known);
        column.fill(
            [code_point],
            name.ok_or("icu_properties is older than the data: update it")?,
        );
    }
    for (code_point, changed_in, old_group) in CHANGES {
        if package.release.0 < changed_in {
            column.fill([code_point], old_group);
        }
    }
    Ok(column)
}
