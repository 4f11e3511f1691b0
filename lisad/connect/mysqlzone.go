package connect

import (
	"cmp"
	"fmt"
	"os"
	"regexp"
	"strings"
	"time"
)

// mysqlZone gathers the options about time zones. Most only tell a driver how to
// convert values, and leave the session in the server's zone.
type mysqlZone struct {
	// session is the zone that the session is given.
	session option
	// java is the connectionTimeZone, which forcedBy makes the session's.
	java, forcedBy option
}

// readZone reports whether an option is one of these.
func (z *mysqlZone) readZone(o option, scheme string) bool {
	switch key := o.key(); {
	case o.name == "time_zone":
		z.session = o
	case key == "connectiontimezone", key == "servertimezone":
		z.java = o
	case key == "forceconnectiontimezonetosession" && o.isOn():
		z.forcedBy = o
	case key == "timezone" && scheme == "jdbc:mariadb" && !strings.HasPrefix(fold(o.value), "disable"):
		z.java = cmp.Or(z.java, o)
		z.forcedBy = o
	default:
		return false
	}
	return true
}

// zoneStatements returns the SET that the options come to, if any.
func (r *mysqlOptions) zoneStatements() ([]string, error) {
	name := strings.Trim(r.session.value, `'"`)
	if r.forcedBy.name == "" && r.java.name != "" {
		r.ignored = append(r.ignored, r.java.name)
	}
	if r.forcedBy.name != "" {
		switch name = r.java.value; fold(name) {
		case "server":
			name = ""
		case "", "local", "auto":
			if name = localZone(); name == "" {
				return nil, fmt.Errorf("its option %s asks for this computer's time zone, which has no name; "+
					"add one, as in connectionTimeZone=Europe/Oslo", r.forcedBy.name)
			}
		}
	}
	if name == "" {
		return nil, nil
	}
	if !zoneName.MatchString(name) {
		return nil, cmp.Or(r.session, r.java).mustBe("a time zone, such as Europe/Oslo or +01:00")
	}
	return []string{"SET time_zone = '" + asOffset(name) + "'"}, nil
}

var (
	zoneName = regexp.MustCompile(`^[\w/+:-]+$`)
	utc      = regexp.MustCompile(`^(?i)(Z|(Etc/)?(UTC|GMT))$`)
	offset   = regexp.MustCompile(`^(?:UTC|GMT)?([+-])(\d\d?):?(\d\d)?$`)
)

// asOffset writes a zone that never changes as MySQL takes it without tables of zones.
func asOffset(zone string) string {
	if utc.MatchString(zone) {
		return "+00:00"
	}
	if match := offset.FindStringSubmatch(zone); match != nil {
		return match[1] + match[2] + ":" + cmp.Or(match[3], "00")
	}
	return zone
}

// localZone returns the name of this computer's zone, or nothing.
func localZone() string {
	if name := time.Local.String(); name != "Local" {
		return name
	}
	file, _ := os.Readlink("/etc/localtime")
	_, name, _ := strings.Cut(file, "zoneinfo/")
	return name
}
