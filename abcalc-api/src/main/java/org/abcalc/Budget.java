package org.abcalc;

/** The work and memory that one evaluation may use. A function announces both before it spends them. */
public interface Budget {
    /**
     * Charges work that is about to be done. Interrupts and the timeout are noticed here, so charge a long job in
     * slices.
     *
     * @param steps the work; a step is about four nanoseconds of processor time
     * @throws CalculatorException of kind LIMIT if the evaluation has to stop
     */
    void charge(long steps);

    /**
     * Reserves memory that is about to be allocated. The reservation ends when the function returns.
     *
     * @param bytes the size of the allocation
     * @throws CalculatorException of kind LIMIT if that is more than the evaluation may hold
     */
    void reserve(long bytes);
}
