package connect

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"lisad-ls/lisad/textfile"
)

var (
	// fileOption finds a name, and its value with or without quotes, before a comment.
	fileOption = regexp.MustCompile(`^([\w-]+)\s*(?:(=)\s*(?:"(.*)"|'(.*)'|([^#]*?)))?\s*(?:#.*)?$`)
	// connectionKey tells a file's options for the connection from those for a shell.
	connectionKey = regexp.MustCompile(`^(user|password|host|port|socket|database|initcommand|connecttimeout|enablecleartextplugin)$`)
)

// withOptionFile fills in what an address leaves out from the my.cnf that it names,
// as the drivers of Python and Ruby do.
func withOptionFile(a address) (address, error) {
	var file, group option
	var others []option
	for _, o := range a.options {
		switch strings.TrimPrefix(o.key(), "read") {
		case "defaultfile":
			file = o
		case "defaultgroup":
			group = o
		default:
			others = append(others, o)
		}
	}
	if file.name == "" && group.name == "" {
		return a, nil
	}
	options, err := readOptionFile(cmp.Or(file.value, "/etc/my.cnf"), group.value)
	if err != nil {
		return a, fmt.Errorf("cannot read %s: %w", cmp.Or(file.name, group.name), err)
	}
	var filed address
	for _, o := range options {
		namesHost := o.key() == "host" || o.key() == "socket" && a.hosts[0] != "localhost"
		isSaid := namesHost && a.hosts[0] != "" || o.key() == "port" && a.ports[0] != ""
		if !isSaid {
			filed.take(o)
		}
	}
	a.user = cmp.Or(a.user, filed.user)
	a.password = cmp.Or(a.password, filed.password)
	a.database = cmp.Or(a.database, filed.database)
	a.options = slices.Concat(filed.options, others)
	return a, nil
}

// readOptionFile returns the options of [client], and of one more group.
func readOptionFile(path, group string) ([]option, error) {
	if rest, ok := strings.CutPrefix(path, "~/"); ok {
		home, _ := os.UserHomeDir()
		path = filepath.Join(home, rest)
	}
	text, _, err := textfile.Read(path, 1<<20)
	if err != nil {
		return nil, err
	}
	var options []option
	wanted := false
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		match := fileOption.FindStringSubmatch(line)
		switch {
		case strings.HasPrefix(line, "!include"):
			return nil, fmt.Errorf("%s includes other files; name the one that has the connection", path)
		case strings.HasPrefix(line, "["):
			wanted = strings.HasPrefix(line, "[client]") || strings.HasPrefix(line, "["+group+"]")
		case wanted && match != nil:
			o := option{match[1], match[3] + match[4] + match[5]}
			if match[2] == "" && protective.MatchString(o.key()) {
				o.value = "true"
			}
			if connectionKey.MatchString(o.key()) || protective.MatchString(o.key()) {
				options = append(options, o)
			}
		}
	}
	return options, nil
}
