# Leaves $1/tree and $1/conf in the working directory, for a release such as 6.12.
set -eu
version=$1
scratch=$(mktemp -d "$PWD/unpack.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

source=linux-source-$version
release=$(apt-cache show --no-all-versions "$source" | sed -n 's/^Version: \([0-9.]*\).*/\1/p')
kbuild=$(apt-cache pkgnames linux-kbuild- | grep -E "^linux-kbuild-($version\$|$release\\+)" | head -n 1)
apt-get download "$source" "$kbuild"
for package in ./*.deb; do
	dpkg-deb -x "$package" deb
done

mkdir -p home/tree
cp "$(find deb/usr/lib -path '*/scripts/kconfig/conf' | head -n 1)" home/conf
tar xf "deb/usr/src/$source.tar.xz" -C home/tree --strip-components=1 --exclude='*/scripts/kconfig/*' \
	--wildcards '*/Kconfig*' '*/configs/*' '*/scripts/*.sh' '*/arch/*/tools/*.sh'
mv -T home "../$version"
