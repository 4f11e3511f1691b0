package connect

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/go-sql-driver/mysql"
)

// driverOptions are those of Go's driver that it may have as they are. None changes a value.
var driverOptions = strings.Fields(`allowCleartextPasswords allowNativePasswords allowOldPasswords checkConnLiveness
	compress connectionAttributes maxAllowedPacket readTimeout rejectReadOnly timeout writeTimeout`)

// mysqlOptions turns every tool's options into those of Go's driver.
type mysqlOptions struct {
	*plan
	address
	mysqlTLS
	mysqlZone
	socket string
	// passed is for the driver, and statements are for the server.
	passed, statements []string
}

func (p *plan) mysql(a address) error {
	a, err := withOptionFile(a)
	if err != nil {
		return err
	}
	r := mysqlOptions{plan: p, address: a}
	for _, o := range a.options {
		if err := r.read(o); err != nil {
			return err
		}
	}
	if a.database == "" {
		return errors.New("its URL names no database; end it with /name")
	}
	zone, err := r.zoneStatements()
	if err != nil {
		return err
	}
	r.statements = slices.Concat(r.statements, zone, mysqlFixed)
	p.secrets = append(p.secrets, a.passwords()...)
	for i, host := range r.hosts {
		for _, password := range a.passwords() {
			if err := r.addConnector(host, r.ports[i], password); err != nil {
				return err
			}
		}
	}
	return nil
}

// passwords lists what the password may be. MariaDB's driver for Java takes it as it
// stands, but a program that adds one to a URL escapes it.
func (a address) passwords() []string {
	unescaped, err := url.PathUnescape(a.password)
	if a.scheme != "jdbc:mariadb" || err != nil || unescaped == a.password {
		return []string{a.password}
	}
	return []string{a.password, unescaped}
}

func (r *mysqlOptions) addConnector(host, port, password string) error {
	config, err := mysql.ParseDSN("/?" + strings.Join(r.passed, "&"))
	if err != nil {
		return err
	}
	r.timeout = cmp.Or(config.Timeout, r.timeout)
	socket := r.socket
	if strings.HasPrefix(host, "/") {
		socket = host
		host = ""
	}
	host = cmp.Or(host, "localhost")
	config.User = r.user
	config.Passwd = password
	config.DBName = r.database
	config.Net = "tcp"
	config.Addr = net.JoinHostPort(host, cmp.Or(port, "3306"))
	if socket != "" {
		config.Net = "unix"
		config.Addr = socket
	}
	config.Logger = &mysql.NopLogger{}
	if err := r.secure(config, host); err != nil {
		return err
	}
	connector, err := mysql.NewConnector(config)
	r.connectors = append(r.connectors, mysqlConnector{connector, r.statements})
	return err
}

func (r *mysqlOptions) read(o option) error {
	if known, err := r.readTLS(o, r.scheme); known {
		return err
	}
	if r.readZone(o, r.scheme) {
		return nil
	}
	switch o.key() {
	case "host", "hostname":
		r.hosts[0] = o.value
	case "port":
		r.ports[0] = o.value
	case "socket", "sock", "unixsocket", "localsocket", "socketpath":
		r.socket = strings.TrimSuffix(strings.TrimPrefix(o.value, "("), ")")
	case "connecttimeout", "connectiontimeout":
		if strings.HasSuffix(o.name, "Timeout") { // Java's and Node's
			return r.wait(o, time.Millisecond)
		}
		return r.wait(o, time.Second)
	case "timeout", "readtimeout", "writetimeout":
		if _, err := time.ParseDuration(o.value); err != nil { // without a unit, it is not Go's
			return r.ignore(o)
		}
		return r.pass(o)
	case "enablecleartextplugin":
		return r.pass(option{"allowCleartextPasswords", o.value})
	case "charset", "encoding":
		if !strings.HasPrefix(o.value, "utf8mb4") { // which we always speak
			return r.ignore(o)
		}
	case "timezone", "sqlmode": // Node's timezone is not the session's, and the mode is ours to set
		return r.ignore(o)
	case "initcommand", "initsql":
		return r.run(o, "")
	case "sessionvariables":
		return r.run(o, "SET ")
	default:
		return r.pass(o)
	}
	return nil
}

// run keeps an option's SQL for the start of each session.
func (r *mysqlOptions) run(o option, prefix string) error {
	statements, err := sessionStatements(o, prefix)
	r.statements = append(r.statements, statements...)
	return err
}

// pass leaves an option to the driver or to the server.
func (r *mysqlOptions) pass(o option) error {
	switch {
	case slices.Contains(driverOptions, o.name) && !r.isJDBC():
		pair := o.name + "=" + url.QueryEscape(o.value)
		if _, err := mysql.ParseDSN("/?" + pair); err != nil {
			return fmt.Errorf("its option %s has a value that MySQL's driver does not take", o.name)
		}
		r.passed = append(r.passed, pair)
		return nil
	case r.isServerSetting(o):
		return r.run(o, "SET "+o.name+" = ")
	}
	return r.ignore(o)
}
