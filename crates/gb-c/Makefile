# make install [PREFIX=/usr/local] [DESTDIR=]   the two libraries, the header and the pkg-config file
# make check [PROFILE=dev]                      the example and the tests, on an installation in a scratch folder
# make header                                   writes the header again; needs cbindgen

PREFIX ?= /usr/local
CARGO_TARGET_DIR ?= ../../target
PROFILE ?= release
BUILT := $(CARGO_TARGET_DIR)/$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
SHARED := $(if $(filter Darwin,$(shell uname)),dylib,so)
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' ../../Cargo.toml)

.PHONY: build install check header

build:
	cargo build --profile $(PROFILE) --locked --package gb-c

install: build
	install -d "$(DESTDIR)$(PREFIX)/include" "$(DESTDIR)$(PREFIX)/lib/pkgconfig"
	install -m 644 include/gbfglm.h "$(DESTDIR)$(PREFIX)/include"
	install -m 644 "$(BUILT)/libgbfglm.a" "$(DESTDIR)$(PREFIX)/lib"
	install -m 755 "$(BUILT)/libgbfglm.$(SHARED)" "$(DESTDIR)$(PREFIX)/lib"
	sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@VERSION@|$(VERSION)|' gbfglm.pc.in > "$(DESTDIR)$(PREFIX)/lib/pkgconfig/gbfglm.pc"

SCRATCH := $(abspath $(CARGO_TARGET_DIR))/c-check
FLAGS := PKG_CONFIG_PATH="$(SCRATCH)/lib/pkgconfig" pkg-config gbfglm
COMPILE := $(CC) -std=c99 -Wall -Wextra -Werror -pedantic
# valgrind hides AVX-512, so the library picks its AVX2 kernel there.
VALGRIND := valgrind --quiet --error-exitcode=1 --leak-check=full

check:
	$(MAKE) install PREFIX="$(SCRATCH)" DESTDIR=
	$(COMPILE) examples/solve.c -o "$(SCRATCH)/solve" $$($(FLAGS) --cflags --libs)
	$(COMPILE) tests/interface.c -o "$(SCRATCH)/interface" $$($(FLAGS) --cflags --libs --static | sed 's/-lgbfglm/-l:libgbfglm.a/')
	LD_LIBRARY_PATH="$(SCRATCH)/lib" $(VALGRIND) "$(SCRATCH)/solve" > "$(SCRATCH)/solve.txt"
	diff examples/solve.txt "$(SCRATCH)/solve.txt"
	"$(SCRATCH)/interface"
	$(VALGRIND) --suppressions=tests/threads.supp "$(SCRATCH)/interface"

header:
	cbindgen --quiet --output include/gbfglm.h
