package dev.unbound.internal.store;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/** Spells out the bytes that are hashed for one value, and is then ready for the next. */
final class Message {
  private final MessageDigest sha256;
  private final ByteBuffer buffer = ByteBuffer.allocate(256);
  private boolean known = true;

  Message() {
    try {
      sha256 = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has SHA-256.", e);
    }
  }

  Message tag(char letter) {
    room(1).put((byte) letter);
    return this;
  }

  Message number(int number) {
    room(Integer.BYTES).putInt(number);
    return this;
  }

  /** In UTF-16, since UTF-8 cannot tell one lone surrogate from another. */
  Message text(String text) {
    number(text.length());
    for (int i = 0; i < text.length(); i++) {
      room(Character.BYTES).putChar(text.charAt(i));
    }
    return this;
  }

  Message hash(Hash hash) {
    known &= hash.isKnown();
    room(hash.bytes.length).put(hash.bytes);
    return this;
  }

  Message hashes(List<Hash> hashes) {
    number(hashes.size());
    hashes.forEach(this::hash);
    return this;
  }

  Hash end() {
    flush();
    byte[] bytes = sha256.digest();
    Hash hash = known ? new Hash(bytes) : Hash.UNNUMBERED;
    known = true;
    return hash;
  }

  private ByteBuffer room(int bytes) {
    if (buffer.remaining() < bytes) {
      flush();
    }
    return buffer;
  }

  private void flush() {
    sha256.update(buffer.array(), 0, buffer.position());
    buffer.clear();
  }
}
