// SPDX-License-Identifier: Apache-2.0
package io.gapfold.harness.measure;

import io.gapfold.GapfoldPostingsFormat;
import io.gapfold.harness.cli.UserError;
import io.gapfold.lucene.FormatSettings;
import io.gapfold.lucene.GapfoldFieldsConsumer;
import io.gapfold.lucene.GapfoldFieldsProducer;
import io.gapfold.lucene.postings.CodeChoice;
import io.gapfold.lucene.postings.ListLayout;
import io.gapfold.lucene.terms.DictionaryLayout;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;

/**
 * {@code Gapfold} with one setting changed, named like {@code block=128}, for the benchmark to
 * weigh it. A segment describes its own layout, so the real format reads it.
 */
public final class TunedFormat extends PostingsFormat {
  private static final Pattern NAME = Pattern.compile("(block|group|terms|bitmap)=(\\d{1,4})");

  private final FormatSettings settings;

  /** Parses the name. */
  public TunedFormat(String name) {
    super(GapfoldPostingsFormat.NAME);
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      throw new UserError("\"" + name + "\" is not block=N, group=N, terms=N or bitmap=N");
    }
    try {
      settings = settings(parts.group(1), Integer.parseInt(parts.group(2)));
    } catch (IllegalArgumentException e) {
      throw new UserError("the layout " + name + " cannot be written: " + e.getMessage(), e);
    }
  }

  /** Whether a name is meant for this class. No SPI name has an equals sign. */
  public static boolean isTuned(String name) {
    return name.contains("=");
  }

  private static FormatSettings settings(String key, int value) {
    ListLayout lists = FormatSettings.FAST.lists();
    CodeChoice choice = FormatSettings.FAST.choice();
    DictionaryLayout terms = FormatSettings.FAST.dictionary();
    switch (key) {
      case "block" -> lists = new ListLayout(lists.code(), value, lists.groupSize());
      case "group" -> lists = new ListLayout(lists.code(), lists.blockSize(), value);
      case "terms" -> {
        if (Integer.bitCount(value) != 1) {
          throw new IllegalArgumentException(value + " is no power of two");
        }
        terms = new DictionaryLayout(Integer.numberOfTrailingZeros(value), terms.nodeShift());
      }
      default ->
          choice =
              new CodeChoice(
                  choice.slowMargin(),
                  choice.frequentMargin(),
                  choice.interpolativeMargin(),
                  value,
                  choice.maxInterpolativeList());
    }
    return new FormatSettings(lists, choice, terms);
  }

  @Override
  public FieldsConsumer fieldsConsumer(SegmentWriteState state) {
    return new GapfoldFieldsConsumer(state, settings);
  }

  @Override
  public FieldsProducer fieldsProducer(SegmentReadState state) throws IOException {
    return new GapfoldFieldsProducer(state);
  }
}
