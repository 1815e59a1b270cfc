// SPDX-License-Identifier: Apache-2.0
package io.gapfold.lucene.postings;

import io.gapfold.core.BitWriter;
import io.gapfold.core.Bits;
import io.gapfold.core.EliasFano;
import io.gapfold.core.TaggedBlocks;

/**
 * Writes the documents of a long list's block: as a bitmap, in Elias–Fano code, or as gaps. The
 * first two can be searched without decoding. Queries spend their time in the few frequent terms,
 * so that is where those two may take more bits than the gaps would.
 */
final class DocumentBlockWriter {
  /** What Elias–Fano code may cost above the gaps in a frequent term, as a percentage. */
  private static final int ELIAS_FANO_MARGIN = 100;

  /** Up to this many bits a document, a searchable scheme takes a bitmap whatever the gaps cost. */
  private static final int SMALL_BITMAP_SPREAD = 3;

  private final CodingScheme scheme;
  private final CodeChoice choice;
  private final BitWriter codedGaps = new BitWriter();

  DocumentBlockWriter(CodingScheme scheme, CodeChoice choice) {
    this.scheme = scheme;
    this.choice = choice;
  }

  /**
   * Writes a block. Its skip gives the last document, so a run, or a block of one, needs no bits.
   */
  void write(BlockExtent block, int[] documents, int[] gaps, boolean isFrequent, BitWriter out) {
    int gapSum = block.gapSum();
    assert gapSum == Bits.sum(gaps, block.count);
    int coded = block.count - 1;
    if (gapSum == 0 || coded == 0) {
      return;
    }
    codedGaps.clear();
    int gapBits = TaggedBlocks.expectedBits(gapSum, block.count);
    scheme.write(CodingScheme.Content.DOCUMENTS, codedGaps, gaps, coded, gapBits, gapSum);
    if (scheme.hasBitmaps() && writeFlag(bitmapPays(block), out)) {
      out.writeQuotients(gaps, coded, 0);
      for (int zeros = gaps[coded]; zeros > 0; zeros -= Long.SIZE) {
        out.writeBits(0, Math.min(zeros, Long.SIZE));
      }
    } else if (scheme.hasEliasFano() && writeFlag(eliasFanoPays(block, isFrequent), out)) {
      EliasFano.write(documents, block.count, block.base, out);
    } else {
      out.append(codedGaps);
    }
  }

  private static boolean writeFlag(boolean flag, BitWriter out) {
    out.writeFlag(flag);
    return flag;
  }

  private boolean bitmapPays(BlockExtent block) {
    int bits = block.lastDocument - block.base;
    return (scheme.hasEliasFano() && bits <= SMALL_BITMAP_SPREAD * block.count)
        || (bits < ListLayout.MAX_BITMAP_SPREAD * block.count
            && isWithin(bits, choice.bitmapMargin()));
  }

  private boolean eliasFanoPays(BlockExtent block, boolean isFrequent) {
    int bits = EliasFano.cost(block.count, block.lastDocument - block.base + 1);
    return isWithin(bits, isFrequent ? ELIAS_FANO_MARGIN : 0);
  }

  private boolean isWithin(long bits, int margin) {
    return bits * 100 <= codedGaps.length() * (100 + margin);
  }
}
