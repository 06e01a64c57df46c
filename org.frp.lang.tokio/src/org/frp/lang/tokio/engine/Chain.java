package org.frp.lang.tokio.engine;

/** A list that is never changed, latest item first. The empty list is null. */
final class Chain<T> {
  final T item;
  final Chain<T> rest;

  Chain(T item, Chain<T> rest) {
    this.item = item;
    this.rest = rest;
  }
}
