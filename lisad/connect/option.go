package connect

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// An option is a name and a value, as the user wrote them. Messages give only the name.
type option struct{ name, value string }

var (
	optionName = regexp.MustCompile(`^[A-Za-z_][\w.-]*$`)
	separators = strings.NewReplacer("-", "", "_", "")
	// protective finds the options that may ask for encryption, for proof of who the
	// server is, or for limits on how the password travels.
	protective = regexp.MustCompile(`ssl|tls|crypt|cipher|cert|truststore|keystore|secure|requirepeer|serverpub|rsapublickey|` +
		`socketfactory|socksproxyhost|restrictedauth|disabledauthentication|fipscompliant|managerfactoryprovider`)
	secretName    = regexp.MustCompile(`password(sha1|\d)?$|^(pass|passwd|pwd)$|passphrase|secret|scram(client|server)key`)
	innerPassword = regexp.MustCompile(`(?i)\b(password|pwd)\s*=`)
)

// fold makes one word of ssl-mode, ssl_mode and sslMode.
func fold(word string) string { return separators.Replace(strings.ToLower(word)) }

func (o option) key() string { return fold(o.name) }

func (o option) isSecret() bool { return secretName.MatchString(o.key()) }

// hidesPassword reports whether a wrong separator left a password in this
// option's value, which a server might quote.
func (o option) hidesPassword() bool {
	return !o.isSecret() && innerPassword.MatchString(o.value)
}

func (o option) isOn() bool {
	return slices.Contains([]string{"true", "1", "yes", "on"}, fold(o.value))
}

func (o option) isOff() bool {
	return slices.Contains([]string{"false", "0", "no", "off"}, fold(o.value))
}

func (o option) truth() (bool, error) {
	if !o.isOn() && !o.isOff() {
		return false, o.mustBe("true or false")
	}
	return o.isOn(), nil
}

func (o option) number() (int, error) {
	n, err := strconv.ParseUint(o.value, 10, 31)
	if err != nil {
		return 0, o.mustBe("a whole number")
	}
	return int(n), nil
}

func (o option) mustBe(what string) error {
	return fmt.Errorf("its option %s must be %s", o.name, what)
}

// refusal is for a protection that we cannot give.
func (o option) refusal() error {
	return fmt.Errorf("%s asks for a protection that lisad cannot give, so it does not go on without it", o.name)
}

// isServerSetting guesses for an option that we do not know. The servers write
// theirs in lower case, and refuse by name one that they do not have.
func (a address) isServerSetting(o option) bool {
	plain := o.name == strings.ToLower(o.name) && !strings.Contains(o.name, "-")
	return plain && !a.isJDBC() && !o.isSecret() && !protective.MatchString(o.key()) && !slices.Contains(clientOptions, o.name)
}

// ignore passes over an option, unless it may ask for protection.
func (p *plan) ignore(o option) error {
	isProtective := protective.MatchString(o.key()) && !slices.Contains(harmlessOptions, o.key())
	if isProtective && o.value != "" && !o.isOff() {
		return o.refusal()
	}
	p.ignored = append(p.ignored, o.name)
	return nil
}

// wait sets how long a server may take to let us in. Zero leaves our own limit.
func (p *plan) wait(o option, unit time.Duration) error {
	n, err := o.number()
	if n > 0 {
		p.timeout = time.Duration(n) * unit
	}
	return err
}

func ignoredNote(names []string) string {
	names = slices.Compact(slices.Sorted(slices.Values(names)))
	last := len(names) - 1
	if last == 0 {
		return "the option " + names[0] + " is ignored"
	}
	return "the options " + strings.Join(names[:last], ", ") + " and " + names[last] + " are ignored"
}
