package org.spate.terrain;

/**
 * The step of a stream from one cell of a DEM to the next.
 *
 * @param drainedCells on a DEM that is routed in windows, only those of the window
 */
public record Reach(int row, int column, int nextRow, int nextColumn, int drainedCells) {}
