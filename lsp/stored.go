package lsp

import (
	"context"
	"errors"
	"time"

	"lisad-ls/lisad"
	"lisad-ls/lisad/edit/offer"
)

// lookUpTime bounds a look at stored values, which nobody asked for as a query.
const lookUpTime = 3 * time.Second

// A login is the connection on which the user last ran a query.
type login struct{ url, password string }

var errNotAsked = errors.New("no query has been run on this server")

// storedValues completes a text from the database.
func (r *request) storedValues(offset int) []offer.Completion {
	ctx, cancel := context.WithTimeout(r.ctx, lookUpTime)
	defer cancel()
	var db *lisad.Database
	found := r.doc.CompleteValue(ctx, offset, func() (_ *lisad.Database, err error) {
		if db == nil {
			db, err = r.connectUnasked(ctx)
		}
		return db, err
	})
	if db != nil {
		defer db.Close()
	}
	return found
}

// connectUnasked opens a file, but a server only if the user has run a query there.
func (r *request) connectUnasked(ctx context.Context) (*lisad.Database, error) {
	url := r.database()
	if url == "" || r.doc.SQLiteFile(url) != "" {
		return r.doc.Connect(ctx, url, "")
	}
	last := r.lastLogin.Load()
	if last == nil || last.url != url {
		return nil, errNotAsked
	}
	db, err := r.doc.Connect(ctx, url, last.password)
	if err != nil && r.ctx.Err() == nil { // a failed login at each key could lock the account
		r.lastLogin.CompareAndSwap(last, nil)
	}
	return db, err
}

// nearValues suggests what a query with no rows may have meant.
func (r *request) nearValues(ctx context.Context, db *lisad.Database, q lisad.Query) []string {
	ctx, cancel := context.WithTimeout(ctx, lookUpTime)
	defer cancel()
	return r.doc.NearValues(ctx, db, q)
}
