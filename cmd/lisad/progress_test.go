package main

import (
	"strings"
	"testing"
	"time"
)

func TestProgressIsOneLineThatIsWiped(t *testing.T) {
	var out strings.Builder
	start, asked := make(chan time.Time), make(chan string)
	done := showProgress(&out, 21, start, func() string { return <-asked })
	start <- time.Time{}
	asked <- "reading a/long/way/to/dump.sql: 4%"
	asked <- "linking\n2 tables"
	close(asked)
	done()
	if want := "\r\x1b[K/way/to/dump.sql: 4%\r\x1b[Klinking\\n2 tables\r\x1b[K"; out.String() != want {
		t.Errorf("the terminal gets %q", out.String())
	}
}

func TestAQuickLoadShowsNothing(t *testing.T) {
	var out strings.Builder
	showProgress(&out, 80, nil, func() string { return "reading" })()
	if out.Len() > 0 {
		t.Errorf("the terminal gets %q", out.String())
	}
}
