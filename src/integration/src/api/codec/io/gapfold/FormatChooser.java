// SPDX-License-Identifier: Apache-2.0
package io.gapfold;

import org.apache.lucene.codecs.PostingsFormat;

@FunctionalInterface
public interface FormatChooser {
  PostingsFormat choose(String field, PostingsFormat current);
}
