//! Deciding which columns of a table, or fields of a record, say what.

use super::builder::Builder;
use super::columns::{Columns, Extent};
use super::grid::{Grid, is_operation};
use super::headings::{may_name_page, mentions, names_other, names_page};
use super::line::most;
use super::log::{Choice, ReadLog};
use super::settings::{SECTOR_BYTES, Setting, Settings};
use super::unused_columns::{VolumeWatch, note_lengths};
use super::values::{Hint, offer_page_size};
use crate::error::{Error, Result};
use crate::wording::{listed, quoted};

const MAX_CHOICES: usize = 24;

/// The columns that the settings name, where `format` is the id of the format that reads them.
pub fn choose(
    grid: &Grid,
    format: &'static str,
    settings: &Settings,
    builder: &mut Builder,
) -> Result<Columns> {
    let log = &mut builder.log;
    let mut named = |name: Option<&str>, setting| {
        name.map(|name| find(grid, name).map_err(|cause| ask(grid, cause, setting, log)))
            .transpose()
    };
    let length = named(settings.length_column, Setting::LengthColumn)?;
    let count = named(settings.count_column, Setting::CountColumn)?;
    let volume = named(settings.volume_column, Setting::VolumeColumn)?;
    let Some(page) = named(settings.column, Setting::Column)?.or_else(|| obvious(grid)) else {
        let cause = format!("it is not obvious which {} holds the requests", grid.noun());
        return Err(ask(grid, cause, Setting::Column, log));
    };
    let others = [
        (length, Setting::LengthColumn, "lengths"),
        (count, Setting::CountColumn, "counts"),
        (volume, Setting::VolumeColumn, "volumes"),
    ];
    if let Some((_, setting, _)) = others.iter().find(|(at, ..)| *at == Some(page)) {
        let cause = format!("{} holds the requests themselves", grid.called(page));
        return Err(Error::new(cause, "Choose another").at(setting.name()));
    }
    let range = extent(grid, page, length, settings, log)?;
    log.details.push(grid.called(page));
    log.details.extend(settings.start_unit.map(|unit| format!("starts in {}", unit_name(unit))));
    for (at, setting, what) in others {
        let unit = match range.filter(|_| setting == Setting::LengthColumn) {
            Some(Extent::Pages(_)) => " in pages".to_owned(),
            Some(Extent::Bytes { length_unit, .. }) => format!(" in {}", unit_name(length_unit)),
            None => String::new(),
        };
        log.details.extend(at.map(|at| format!("{what}{unit} from {}", grid.called(at))));
    }

    if !grid.is_of_records()
        && most(&grid.column(page), |cell| cell.starts_with('[') && cell.ends_with(']'))
    {
        log.note("Each cell is one page, even if it is an array. In JSON Lines an array is several requests.");
    }

    let mut columns =
        Columns { range, count, volume: Vec::from_iter(volume), ..Columns::page(page) };
    let unused = matching(grid, &|at| !settings.coordinates && columns.used().all(|it| it != at));
    let has_lengths = length.or(count).is_none() && note_lengths(grid, page, &unused, log);
    if volume.is_none() && (has_lengths || range.is_some() || settings.page_size.is_some()) {
        columns.volume_watch = VolumeWatch::of(grid, &unused);
    }
    match (range, volume) {
        (Some(_), _) => {}
        (None, Some(_)) => offer_page_size(&grid.column(page), log),
        (None, None) => builder.expect(hint(&grid.headings[page]), format, settings),
    }
    Ok(columns)
}

fn hint(heading: &str) -> Hint {
    match heading {
        "" => Hint::None,
        _ if mentions(heading, "addr") => Hint::Addresses,
        _ => Hint::Ids,
    }
}

fn unit_name(bytes: u64) -> String {
    if bytes == 1 { "bytes".to_owned() } else { format!("{bytes}-byte units") }
}

/// What each row's range is measured in, if rows are ranges.
fn extent(
    grid: &Grid,
    start: usize,
    length: Option<usize>,
    settings: &Settings,
    log: &mut ReadLog,
) -> Result<Option<Extent>> {
    let Settings { start_unit, length_unit, page_size, .. } = *settings;
    let has_units = start_unit.or(length_unit).is_some();
    let bytes = Extent::Bytes {
        length,
        start_unit: start_unit.unwrap_or(1),
        length_unit: length_unit.unwrap_or(1),
    };
    let Some(length) = length else {
        if length_unit.is_some() {
            let cause = format!("it says what lengths count, but no {} has them", grid.noun());
            return Err(ask(grid, cause, Setting::LengthColumn, log));
        }
        // Pages on a volume are numbered as those of ranges are.
        let are_addresses = page_size.is_some() || settings.base.is_some();
        return Ok(
            (has_units || (are_addresses && settings.volume_column.is_some())).then_some(bytes)
        );
    };
    let are_long = most(&grid.numbers(length), |&length| length >= SECTOR_BYTES);
    match page_size {
        _ if has_units => {}
        None if are_long || mentions(&grid.headings[length], "byte") => {
            return Err(log.ask(
                format!("the lengths in {} may be bytes or pages", grid.called(length)),
                vec![
                    Choice::new("Bytes, in pages of 4 KiB", Setting::PageSize, "4096"),
                    Choice::new("Pages", Setting::PageSize, "1"),
                ],
            ));
        }
        None | Some(1) => return Ok(Some(Extent::Pages(length))),
        Some(_) => {}
    }
    // A disk is read in whole sectors, so other counts of bytes are suspect.
    for (column, unit, setting) in
        [(start, start_unit, Setting::StartUnit), (length, length_unit, Setting::LengthUnit)]
    {
        if unit.is_none() && most(&grid.numbers(column), |bytes| bytes % SECTOR_BYTES != 0) {
            let called = grid.called(column);
            log.note(&format!(
                "The numbers in {called} are taken as bytes. If they count sectors, give a {}.",
                setting.name()
            ));
            let label = format!("Sectors in {called}");
            log.alternatives.push(Choice::new(&label, setting, &SECTOR_BYTES.to_string()));
        }
    }
    Ok(Some(bytes))
}

fn matching(grid: &Grid, test: &dyn Fn(usize) -> bool) -> Vec<usize> {
    (0..grid.headings.len()).filter(|&column| test(column)).collect()
}

/// The column of this name or number, or else why there is none.
fn find(grid: &Grid, wanted: &str) -> Result<usize, String> {
    let exact = matching(grid, &|column| grid.headings[column] == wanted);
    let named = matching(grid, &|column| grid.headings[column].eq_ignore_ascii_case(wanted));
    let numbered = wanted.parse::<usize>().ok().filter(|at| (1..=grid.headings.len()).contains(at));
    match (&exact[..], &named[..], numbered) {
        (&[column], ..) | (_, &[column], _) => Ok(column),
        (.., Some(number)) => Ok(number - 1),
        (_, [], _) => Err(format!("there is no {} {}", grid.noun(), quoted(wanted))),
        _ => Err(format!("several {}s are called {}", grid.noun(), quoted(wanted))),
    }
}

fn obvious(grid: &Grid) -> Option<usize> {
    let (headings, count) = (&grid.headings, grid.headings.len());
    if count == 1 || grid.is_of_records() {
        return (count == 1).then_some(0);
    }
    let is_other = |column: usize| {
        names_other(&headings[column]) || grid.column(column).iter().all(is_operation)
    };
    let candidates = [
        matching(grid, &|column| names_page(&headings[column])),
        // Beside unknown columns, "id" or "request" may only number the rows.
        matching(grid, &|column| {
            (count == 2 || may_name_page(&headings[column]))
                && (0..count).all(|at| at == column || is_other(at))
        }),
    ];
    match candidates.iter().find(|columns| !columns.is_empty())?[..] {
        [column] => Some(column),
        _ => None,
    }
}

fn ask(grid: &Grid, cause: String, setting: Setting, log: &mut ReadLog) -> Error {
    let mut columns = Vec::new();
    for (column, heading) in grid.headings.iter().enumerate() {
        let first = grid.body().first().map_or("", |row| row.cell(column));
        let (label, described) = match heading.as_str() {
            "" => (format!("Column {}", column + 1), format!("starting {}", quoted(first))),
            name => (name.chars().take(40).collect(), quoted(name)),
        };
        columns.push(format!("{} ({described})", column + 1));
        if column < MAX_CHOICES {
            log.choices.push(Choice::new(&label, setting, &grid.setting_for(column)));
        }
    }
    let mut columns = if columns.len() > 30 { listed(&columns) } else { columns.join(", ") };
    if (grid.header.is_none() || grid.delimiter == b' ')
        && !grid.is_of_records()
        && setting == Setting::Column
    {
        columns += ", or the format “list” to read every cell in turn";
        log.choices.push(Choice::format("Every cell, as a list", "list"));
    }
    Error::new(cause, format!("Choose a {} from {columns}", grid.noun())).at(setting.name())
}
