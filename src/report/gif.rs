//! An animated GIF, encoded a frame at a time. The frames' bytes, one after another, are the file.

use std::cmp::Reverse;

use gif::{DisposalMethod, Encoder, Frame, Repeat};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// The last index of a palette lets the frame before show through.
const UNCHANGED: u8 = 255;

type Colour = [u8; 3];

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct GifFrame {
    pub width: u16,
    pub height: u16,
    /// How long it stays, in hundredths of a second.
    pub delay: u16,
    pub is_last: bool,
}

impl GifFrame {
    /// Both pictures are opaque RGBA, of this size. The one `before` the first frame is empty.
    pub fn encode(self, before: &[u8], picture: &[u8]) -> Vec<u8> {
        let changes = || {
            picture.chunks_exact(4).enumerate().map(|(index, pixel)| {
                let is_new = before.get(4 * index..4 * index + 4) != Some(pixel);
                is_new.then(|| [pixel[0], pixel[1], pixel[2]])
            })
        };
        let (palette, indices) = palette_for(changes().flatten());
        let frame = Frame {
            width: self.width,
            height: self.height,
            delay: self.delay,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            palette: Some(palette.concat()),
            buffer: changes().map(|new| new.map_or(UNCHANGED, |colour| indices[&colour])).collect(),
            ..Frame::default()
        };
        self.write(&frame, before.is_empty())
            .expect("a frame of the right size can be written to memory")
    }

    fn write(self, frame: &Frame, is_first: bool) -> Result<Vec<u8>, gif::EncodingError> {
        let mut encoder = Encoder::new(Vec::new(), self.width, self.height, &[])?;
        encoder.set_repeat(Repeat::Infinite)?;
        if !is_first {
            encoder.get_mut().clear();
        }
        encoder.write_frame(frame)?;
        match self.is_last {
            true => Ok(encoder.into_inner()?),
            false => Ok(std::mem::take(encoder.get_mut())),
        }
    }
}

/// The commonest colours, and each colour's nearest among them. This keeps a drawing's flat colours
/// exact from frame to frame, and only the edges of shapes are rounded.
fn palette_for(pixels: impl Iterator<Item = Colour>) -> (Vec<Colour>, FxHashMap<Colour, u8>) {
    let mut counts = FxHashMap::<Colour, u32>::default();
    pixels.for_each(|colour| *counts.entry(colour).or_default() += 1);
    let mut palette: Vec<Colour> = counts.keys().copied().collect();
    palette.sort_unstable_by_key(|colour| (Reverse(counts[colour]), *colour));
    palette.resize(256, Colour::default());
    let nearest = |colour: Colour| {
        let distance = |&index: &u8| {
            let channels = colour.into_iter().zip(palette[usize::from(index)]);
            channels.map(|(own, other)| u32::from(own.abs_diff(other)).pow(2)).sum::<u32>()
        };
        (colour, (0..UNCHANGED).min_by_key(distance).unwrap_or(0))
    };
    let indices = counts.into_keys().map(nearest).collect();
    (palette, indices)
}
