//! Named points in the plane.

use rustc_hash::FxHashMap;

use super::{Length, Matrix, Names, SpaceKind, UNIT};
use crate::error::{Error, Result};
use crate::wording::quoted;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Norm {
    L1,
    L2,
}

impl Norm {
    pub fn id(self) -> &'static str {
        match self {
            Self::L1 => "l1",
            Self::L2 => "l2",
        }
    }

    pub fn find(id: &str) -> Result<Self> {
        let found =
            [Self::L1, Self::L2].into_iter().find(|norm| norm.id().eq_ignore_ascii_case(id));
        found.ok_or_else(|| Error::unknown("norm", id, &["l1", "l2"]))
    }

    fn length(self, dx: Length, dy: Length) -> Length {
        match self {
            Self::L1 => dx.abs() + dy.abs(),
            Self::L2 => {
                let square = (i128::from(dx).pow(2) + i128::from(dy).pow(2)).unsigned_abs();
                let root = square.isqrt();
                // Rounding up keeps the triangle inequality; rounding to nearest would not.
                (root + u128::from(root * root < square)) as Length
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plane {
    norm: Norm,
    points: Vec<[Length; 2]>,
    matrix: Matrix,
}

impl Plane {
    pub fn new(norm: Norm, named: &[(String, [Length; 2])]) -> Result<Self> {
        SpaceKind::Plane.check_point_count(named.len())?;
        let names = Names::distinct(named.iter().map(|(name, _)| name.as_str()))?;
        let mut occupants = FxHashMap::default();
        for (name, point) in named {
            if let Some(other) = occupants.insert(point, name) {
                let cause = format!("{} and {} are the same point", quoted(other), quoted(name));
                return Err(Error::new(cause, "Move or remove one of them"));
            }
        }
        let points: Vec<_> = named.iter().map(|&(_, point)| point).collect();
        let matrix = Matrix::tabulate(names, false, |a, b| {
            norm.length(points[a][0] - points[b][0], points[a][1] - points[b][1])
        });
        Ok(Self { norm, points, matrix })
    }

    /// Points spread over a square of side 100, by the plastic number's low-discrepancy sequence.
    pub(super) fn standard(names: &Names) -> Result<Self> {
        let point = |(index, name): (usize, &str)| {
            let coordinate =
                |step: Length| (5_000 + index as Length * step) % 10_007 * (UNIT / 100);
            (name.to_owned(), [coordinate(7_554), coordinate(5_702)])
        };
        Self::new(Norm::L2, &names.iter().enumerate().map(point).collect::<Vec<_>>())
    }

    pub fn norm(&self) -> Norm {
        self.norm
    }

    pub fn points(&self) -> &[[Length; 2]] {
        &self.points
    }

    pub fn named_points(&self) -> Vec<(String, [Length; 2])> {
        self.matrix.names().iter().map(str::to_owned).zip(self.points.iter().copied()).collect()
    }

    pub fn matrix(&self) -> &Matrix {
        &self.matrix
    }
}
