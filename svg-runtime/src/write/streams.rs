//! `after 'label`: nodes are written to a side buffer, and inserted behind their anchor when its scope ends.

use super::Buffer;
use super::builder::{Builder, Mark};
use alloc::vec::Vec;
use core::mem::swap;

/// The main text, which is stream 0, and one stream for each anchor.
#[derive(Debug)]
pub struct Streams {
    streams: Vec<Stream>,
    /// The stream whose text the builder holds.
    current: usize,
}

#[derive(Debug, Default)]
struct Stream {
    buffer: Buffer,
    /// The stream that the anchor is in, and where it ends there.
    home: usize,
    position: usize,
}

impl Streams {
    /// For a scene with this many anchors.
    pub fn new(anchors: usize) -> Self {
        Self {
            streams: (0..=anchors).map(|_| Stream::default()).collect(),
            current: 0,
        }
    }

    /// Notes that an anchor ends here.
    #[inline]
    pub fn anchor(&mut self, builder: &Builder, anchor: usize) {
        let stream = &mut self.streams[anchor];
        (stream.home, stream.position) = (self.current, builder.mark().0);
    }

    /// Makes the builder write to another stream.
    #[inline]
    pub fn divert(&mut self, builder: &mut Builder, stream: usize) {
        swap(&mut builder.out, &mut self.streams[self.current].buffer);
        swap(&mut builder.out, &mut self.streams[stream].buffer);
        self.current = stream;
        builder.last_problem = None;
    }

    /// Moves what an anchor has gathered to its place. Later anchors must go first.
    pub fn place(&mut self, builder: &mut Builder, anchor: usize) {
        if self.streams[anchor].buffer.text.is_empty() {
            return;
        }
        let Stream {
            mut buffer,
            home,
            position,
        } = core::mem::take(&mut self.streams[anchor]);
        let target = if home == self.current {
            &mut builder.out
        } else {
            &mut self.streams[home].buffer
        };
        target.make_room(buffer.text.len());
        target.text.insert_str(position, &buffer.text);
        buffer.text.clear();
        self.streams[anchor].buffer = buffer;
        builder.last_problem = None;
    }

    /// [`Builder::retract`], which also moves the anchors behind the cut.
    pub fn retract(&mut self, builder: &mut Builder, end: Mark, length: usize) {
        builder.retract(end, length);
        for stream in &mut self.streams {
            if stream.home == self.current && stream.position >= end.0 {
                stream.position -= length;
            }
        }
    }
}
