//! Bare binary ids of 32 or 64 bits. Any bytes could be these, so they are read only when asked for.

use crate::error::Result;
use crate::trace::builder::Builder;
use crate::trace::contract::{Definition, Fit, Layout, Records};
use crate::trace::settings::Setting;

pub const U32_BE: Definition = ids::<4, true>("u32be", "32-bit big-endian ids");
pub const U32_LE: Definition = ids::<4, false>("u32le", "32-bit little-endian ids");
pub const U64_BE: Definition = ids::<8, true>("u64be", "64-bit big-endian ids");
pub const U64_LE: Definition = ids::<8, false>("u64le", "64-bit little-endian ids");

const fn ids<const BYTES: usize, const IS_BIG: bool>(
    id: &'static str,
    name: &'static str,
) -> Definition {
    let records =
        Records { bytes: BYTES, fit: |_| Fit::Offered, read: read::<BYTES, IS_BIG>, describe };
    Definition {
        id,
        name,
        takes: &[Setting::PageSize],
        caveat: None,
        lost_in_one_column: None,
        layout: Layout::Records(records),
    }
}

fn read<const BYTES: usize, const IS_BIG: bool>(
    records: &[u8],
    builder: &mut Builder,
) -> Result<()> {
    for record in records.as_chunks::<BYTES>().0 {
        let mut bytes = [0; 8];
        bytes[..BYTES].copy_from_slice(record);
        if IS_BIG {
            bytes[..BYTES].reverse();
        }
        builder.log.line += 1;
        builder.address(u64::from_le_bytes(bytes))?;
    }
    Ok(())
}

fn describe(record: &[u8]) -> String {
    record.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" ")
}
