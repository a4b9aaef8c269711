//! Taking off gzip, xz and zstd. An archive that ends early or fails its checksum is an error.

use std::io::{self, BufRead, Read};

use flate2::bufread::GzDecoder;
use lzma_rust2::XzReader;
use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use super::limits;
use crate::error::{Error, Result};

pub const BLOCK_BYTES: usize = 1 << 16;
/// A server may pack an archive once more.
const MAX_LAYERS: usize = 2;
/// Twice what `xz -9` needs.
const MAX_XZ_KIB: u32 = 130 << 10;
/// Kinds of file that cannot be read: the offset of the magic bytes, those bytes, and a name.
const FOREIGN: [(usize, &[u8], &str); 7] = [
    (0, b"PK\x03\x04", "a zip archive or an Excel workbook"),
    (0, b"\xd0\xcf\x11\xe0", "an Excel workbook"),
    (4, b"1AY&SY", "a bzip2 archive"),
    (0, b"7z\xbc\xaf", "a 7z archive"),
    (0, b"%PDF-", "a PDF document"),
    (257, b"ustar\0", "a tar archive"),
    (257, b"ustar  \0", "a tar archive"),
];

/// Bytes within the size limit, whose next block can be looked at before it is read.
pub struct Stream<'a> {
    source: Box<dyn Read + 'a>,
    /// What to say when `source` fails without a message of ours.
    failure: Error,
    block: Vec<u8>,
    at: usize,
    total: u64,
}

impl<'a> Stream<'a> {
    fn new(source: Box<dyn Read + 'a>, failure: Error) -> Result<Self> {
        let mut stream = Self { source, failure, block: Vec::new(), at: 0, total: 0 };
        stream.refill()?;
        Ok(stream)
    }

    /// The unread part of the current block. Only the last block is short.
    pub fn head(&self) -> &[u8] {
        &self.block[self.at..]
    }

    /// Moves on to the next block, which is empty at the end.
    pub fn refill(&mut self) -> Result<()> {
        self.block.resize(BLOCK_BYTES, 0);
        let mut filled = 0;
        while filled < BLOCK_BYTES {
            match self.source.read(&mut self.block[filled..]) {
                Ok(0) => break,
                Ok(count) => filled += count,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => {
                    return Err(error.downcast().unwrap_or_else(|_| self.failure.clone()));
                }
            }
        }
        self.block.truncate(filled);
        self.at = 0;
        self.total += filled as u64;
        limits::check_bytes(self.total)
    }

    fn has_more(&mut self) -> io::Result<bool> {
        if self.head().is_empty() {
            self.refill().map_err(io::Error::other)?;
        }
        Ok(!self.head().is_empty())
    }
}

impl Read for Stream<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        self.has_more()?;
        let count = self.head().read(into)?;
        self.at += count;
        Ok(count)
    }
}

impl BufRead for Stream<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.has_more()?;
        Ok(self.head())
    }

    fn consume(&mut self, count: usize) {
        self.at += count;
    }
}

/// The bytes inside any compression, whose names are added to `wrappers`.
pub fn open<'a>(source: &'a mut dyn Read, wrappers: &mut Vec<String>) -> Result<Stream<'a>> {
    let unreadable = Error::new("it cannot be read", "Check that it is a file, and give it again");
    let mut stream = Stream::new(Box::new(source), unreadable)?;
    for _ in 0..MAX_LAYERS {
        let (name, inside): (_, Box<dyn Read>) = match stream.head() {
            [0x1f, 0x8b] | [0x1f, 0x8b, 8, ..] => {
                ("gzip", Box::new(Gzip(Some(GzDecoder::new(stream)))))
            }
            [0xfd, b'7', b'z', b'X', ..] => {
                ("xz", Box::new(Xz(XzReader::new_mem_limit(stream, true, MAX_XZ_KIB))))
            }
            [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => {
                ("zstd", Box::new(Zstd { stream, frame: FrameDecoder::new() }))
            }
            _ => break,
        };
        wrappers.push(name.to_owned());
        let cause = format!("the {name} archive is cut off or damaged");
        stream = Stream::new(inside, Error::new(cause, "Copy or download it again"))?;
    }
    let holds =
        |at: usize, magic| stream.head().get(at..).is_some_and(|rest| rest.starts_with(magic));
    match FOREIGN.iter().find(|&&(at, magic, _)| holds(at, magic)) {
        Some((.., kind)) => Err(Error::new(
            format!("this is {kind}"),
            "Unpack it or save it as CSV. Only gzip, xz and zstd are opened here",
        )),
        None => Ok(stream),
    }
}

/// Reads each member in turn. flate2's own reader refuses zeros after one, which gzip accepts.
struct Gzip<'a>(Option<GzDecoder<Stream<'a>>>);

impl Read for Gzip<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            let count = member.read(into)?;
            if count > 0 || into.is_empty() {
                return Ok(count);
            }
            let stream = member.get_mut();
            while stream.has_more()? && stream.head()[0] == 0 {
                stream.at += stream.head().iter().take_while(|&&byte| byte == 0).count();
            }
            let rest = self.0.take().map(GzDecoder::into_inner);
            self.0 = rest.filter(|rest| !rest.head().is_empty()).map(GzDecoder::new);
        }
        Ok(0)
    }
}

struct Xz<'a>(XzReader<Stream<'a>>);

impl Read for Xz<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        self.0.read(into).map_err(|error| match error.kind() {
            io::ErrorKind::OutOfMemory => io::Error::other(Error::new(
                "the xz archive needs a dictionary of over 128 MiB",
                "Unpack it, or pack it again with xz -9 or less",
            )),
            _ => error,
        })
    }
}

/// ruzstd's own reader stops after one frame, and leaves the checksum to its caller.
struct Zstd<'a> {
    stream: Stream<'a>,
    frame: FrameDecoder,
}

impl Zstd<'_> {
    fn start_frame(&mut self) -> io::Result<()> {
        match self.frame.reset(&mut self.stream) {
            Ok(()) => limits::check_bytes(self.frame.content_size()).map_err(io::Error::other),
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                length,
                ..
            })) => {
                let skipped =
                    io::copy(&mut (&mut self.stream).take(length.into()), &mut io::sink())?;
                intact(skipped == u64::from(length))
            }
            Err(FrameDecoderError::WindowSizeTooBig { .. }) => Err(io::Error::other(Error::new(
                "the zstd archive needs a window of over 128 MiB",
                "Unpack it, or pack it again without --long",
            ))),
            Err(_) => intact(false),
        }
    }
}

impl Read for Zstd<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        while self.frame.can_collect() == 0 {
            if !self.frame.is_finished() {
                let one_block = BlockDecodingStrategy::UptoBlocks(1);
                intact(self.frame.decode_blocks(&mut self.stream, one_block).is_ok())?;
                continue;
            }
            let stated = self.frame.get_checksum_from_data();
            intact(stated.is_none() || stated == self.frame.get_calculated_checksum())?;
            if !self.stream.has_more()? {
                return Ok(0);
            }
            self.start_frame()?;
        }
        self.frame.read(into)
    }
}

fn intact(is_intact: bool) -> io::Result<()> {
    if is_intact { Ok(()) } else { Err(io::ErrorKind::InvalidData.into()) }
}
