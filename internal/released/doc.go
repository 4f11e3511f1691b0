// Package released checks that what each release promised still holds. It has only
// tests, and they meet the product as its users do: through the built binary
// and the exported API.
//
// Each folder in testdata/released is one release, as scripts/record-release
// recorded it. docs/contributing.md says what is in one.
package released
