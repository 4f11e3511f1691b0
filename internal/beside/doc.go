// Package beside holds the benchmarks that time today's code beside the first release, in one
// run. They build that release from the git history, and take turns between the two programs.
package beside
