/**
 * Tokio: Prolog over time (Aoyagi, Fujita and Moto-oka), and the scenarios that test modules with
 * it. This package is the API. Below it, {@code term} and {@code syntax} hold terms and their text,
 * {@code engine} solves goals, and {@code scenario} joins the engine to the simulator.
 */
package org.frp.lang.tokio;
