// SPDX-License-Identifier: Apache-2.0
package io.gapfold.core;

/**
 * The codes that a tagged block can name. A tag is its ordinal in unary, so the order is part of
 * the format: the commonest come first, and a later version can add more at the end.
 */
enum BlockTag {
  RICE,
  EXP_GOLOMB,
  PACKED,
  SPARSE,
  /** Not a code: a centre, then a tagged block of the values' zigzag distances from it. */
  CENTRED,
  INTERPOLATIVE;

  private static final BlockTag[] ALL = values();

  static BlockTag read(BitReader in) {
    return ALL[DamagedDataException.checkRange(in.readUnary(), ALL.length - 1, "a block's tag")];
  }
}
