package org.gapwise.hosts.measure;

/** One query's time, and a checksum of its hits and scores or of its count. */
record Sample(String row, String query, long nanos, long checksum) {}
