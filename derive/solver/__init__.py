"""Planning which equations to solve in which order, and carrying the plan out."""
