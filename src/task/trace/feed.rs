//! A file as a stream, of which a few megabytes are in memory.

use std::cell::RefCell;
use std::io::{self, Read};

use js_sys::{Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, FileReaderSync, ReadableStreamByobReader};

use crate::error::Error;

const SLICE_BYTES: u32 = 1 << 21;
/// More than a reader takes between two pauses, unless a line is very long.
const LOW_BYTES: usize = 1 << 18;

/// Its buffer is filled from the browser's stream, which reads ahead and leaves no garbage. If it
/// runs out, or there is no such stream, it reads a slice of the file, which is three times slower.
pub struct Feed<'a> {
    file: &'a Blob,
    buffered: RefCell<Buffer>,
}

#[derive(Default)]
struct Buffer {
    bytes: Vec<u8>,
    used: usize,
    /// The place in the file where `bytes` end.
    fetched: f64,
    /// It goes on from `fetched`, into this buffer.
    stream: Option<(ReadableStreamByobReader, Uint8Array)>,
}

impl Buffer {
    fn add(&mut self, more: &Uint8Array) {
        self.bytes.drain(..std::mem::take(&mut self.used));
        let kept = self.bytes.len();
        self.bytes.resize(kept + more.length() as usize, 0);
        more.copy_to(&mut self.bytes[kept..]);
        self.fetched += f64::from(more.length());
    }

    fn left(&self) -> &[u8] {
        &self.bytes[self.used..]
    }
}

impl<'a> Feed<'a> {
    pub fn new(file: &'a Blob) -> Self {
        let reader = ReadableStreamByobReader::new(&file.stream()).ok();
        let stream = reader.map(|reader| (reader, Uint8Array::new_with_length(SLICE_BYTES)));
        Self { file, buffered: RefCell::new(Buffer { stream, ..Buffer::default() }) }
    }

    pub fn share_fetched(&self) -> f64 {
        self.buffered.borrow().fetched / self.file.size().max(1.0)
    }

    pub async fn top_up(&self) {
        let mut buffered = self.buffered.take();
        while buffered.left().len() < LOW_BYTES
            && let Some((reader, buffer)) = buffered.stream.take()
        {
            let result = JsFuture::from(reader.read_with_array_buffer_view(&buffer)).await;
            let value = result.and_then(|result| Reflect::get(&result, &"value".into()));
            // At the end, or after a failure, the stream is given up.
            let more = value.and_then(JsCast::dyn_into::<Uint8Array>).ok();
            if let Some(more) = more.filter(|more| more.length() > 0) {
                buffered.add(&more);
                buffered.stream = Some((reader, Uint8Array::new(&more.buffer())));
            }
        }
        self.buffered.replace(buffered);
    }

    fn slice(&self, start: f64) -> Result<Uint8Array, JsValue> {
        let part = self.file.slice_with_f64_and_f64(start, start + f64::from(SLICE_BYTES))?;
        Ok(Uint8Array::new(&FileReaderSync::new()?.read_as_array_buffer(&part)?.into()))
    }
}

impl Read for &Feed<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        let mut buffered = self.buffered.borrow_mut();
        if buffered.left().is_empty() && buffered.fetched < self.file.size() {
            buffered.stream = None;
            let slice = self.slice(buffered.fetched).map_err(|_| {
                let cause = "it is a folder, or has changed since it was chosen";
                io::Error::other(Error::new(cause, "Choose the file again"))
            })?;
            buffered.add(&slice);
        }
        let count = buffered.left().read(into)?;
        buffered.used += count;
        Ok(count)
    }
}
