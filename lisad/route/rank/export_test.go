package rank

// TermCount lets a test go through all the terms.
const TermCount = termCount
