//! A spiral and a tag, as bytes that sort in Atlas order.
//!
//! The words are, in order: half of n, the number of jumps, the jumps and the pentagons. Words and
//! the tag are big-endian.

use anyhow::{Result, ensure};
use fullerite_spiral::{Jump, Spiral};

/// Bytes for words, four jumps and a byte of tag.
pub const NARROW: usize = 23;
/// The largest size whose faces a narrow key can count.
pub const NARROW_ORDER: usize = 500;
/// 16-bit words, twelve jumps and a 64-bit tag.
pub const WIDE: usize = 84;

const PENTAGONS: usize = 12;

/// The bytes of a word, and the room for jumps.
const fn shape(length: usize) -> (usize, usize) {
    if length == NARROW { (1, 4) } else { (2, 12) }
}

pub fn pack<const N: usize>(spiral: &Spiral, tag: u64) -> Result<[u8; N]> {
    let ((width, room), jumps) = (shape(N), spiral.jumps());
    ensure!(jumps.len() <= room, "a spiral has too many jumps to sort");
    debug_assert!(N == WIDE || spiral.order() <= NARROW_ORDER && tag < 256);
    let pairs = jumps.iter().flat_map(|jump| [jump.place, jump.length]);
    let words = [spiral.order() / 2, jumps.len()].into_iter();
    let words = words.chain(pairs.chain(std::iter::repeat(0)).take(2 * room));
    let mut key = [0; N];
    let (head, tail) = key.split_at_mut(width * (2 + 2 * room + PENTAGONS));
    for (slot, word) in head.chunks_mut(width).zip(words.chain(spiral.pentagons())) {
        write(word as u64, slot);
    }
    write(tag, tail);
    Ok(key)
}

pub fn spiral<const N: usize>(key: &[u8; N]) -> Result<Spiral> {
    let (width, room) = shape(N);
    let word = |at: usize| read(&key[width * at..][..width]) as usize;
    let jump = |number: usize| Jump {
        place: word(2 + 2 * number),
        length: word(3 + 2 * number),
    };
    let jumps: Vec<Jump> = (0..word(1)).map(jump).collect();
    let pentagons: [usize; PENTAGONS] = std::array::from_fn(|at| word(2 + 2 * room + at));
    Ok(Spiral::new(order(key), &pentagons, &jumps)?)
}

pub fn order<const N: usize>(key: &[u8; N]) -> usize {
    2 * read(&key[..shape(N).0]) as usize
}

pub fn tag<const N: usize>(key: &[u8; N]) -> u64 {
    let (width, room) = shape(N);
    read(&key[width * (2 + 2 * room + PENTAGONS)..])
}

fn write(number: u64, slot: &mut [u8]) {
    slot.copy_from_slice(&number.to_be_bytes()[8 - slot.len()..]);
}

fn read(slot: &[u8]) -> u64 {
    let append = |number: u64, &byte: &u8| number << 8 | u64::from(byte);
    slot.iter().fold(0, append)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_order_is_kept<const N: usize>(texts: &[&str], tag: u64) {
        let spirals = texts.iter().map(|text| Spiral::parse(text, None).unwrap());
        let spirals: Vec<Spiral> = spirals.collect();
        let keys: Vec<[u8; N]> = spirals.iter().map(|s| pack(s, tag).unwrap()).collect();
        assert!(spirals.is_sorted() && keys.is_sorted());
        for (key, original) in keys.iter().zip(spirals) {
            assert_eq!((spiral(key).unwrap(), super::tag(key)), (original, tag));
        }
    }

    #[test]
    fn keys_sort_as_spirals_do_and_give_them_back() {
        let texts = [
            "C380 2 4 5 126 127 136 137 155 162 171 172 186",
            "C380 162 2 186 3; 1 4 5 126 127 136 137 155 162 171 172 186",
            "C500 1 2 3 4 5 6 247 248 249 250 251 252",
            "C20000 1 2 3 4 5 6 255 9998 9999 10000 10001 10002",
            "C20000 1 2 3 4 5 6 256 9998 9999 10000 10001 10002",
            "C20000 300 2; 1 2 3 4 5 6 7 8 9 10 11 12",
        ];
        assert_order_is_kept::<NARROW>(&texts[..3], 2);
        assert_order_is_kept::<WIDE>(&texts, u64::MAX - 1);
    }
}
