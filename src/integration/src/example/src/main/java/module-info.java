// SPDX-License-Identifier: Apache-2.0
module example {
  requires io.gapfold;
  requires org.apache.lucene.core;
}
