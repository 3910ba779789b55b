#include "outlets/postgres/conninfo.h"

#include "support/inputerror.h"
#include "support/tr.h"

#include <QLibrary>
#include <QRegularExpression>

namespace {

// PQconninfoOption, which is part of libpq's binary interface.
struct ConninfoOption
{
    const char *keyword;
    const char *variable;
    const char *compiled;
    const char *value;
    const char *label;
    const char *display;
    int displaySize;
};

// Loaded when it is needed, as Qt's driver is, so that no other run pays for it and its libraries.
template<typename Function>
Function *libpqFunction(const char *name)
{
#ifdef Q_OS_WIN
    const QFunctionPointer function = QLibrary::resolve("libpq", name);
#else
    const QFunctionPointer function = QLibrary::resolve("libpq", 5, name);
#endif
    if (!function) {
        throw InputError(
            Tr::tr("Qt's PostgreSQL driver is missing. On Debian, install libqt6sql6-psql."));
    }
    return reinterpret_cast<Function *>(function);
}

[[noreturn]] void failConninfo()
{
    throw InputError(Tr::tr("history.postgres is not a connection string, such as "
                            "\"host=db dbname=gensets user=north\"."));
}

// In an address, part of a password with a bare / or @ lands in these, and would be shown.
void checkPlace(const QMap<QString, QString> &values)
{
    static const QRegularExpression ports(R"(^[0-9,\s]*$)");
    static const QRegularExpression hostWithAt("(^|,)[^/@,]+@");
    if (!ports.match(values.value("port")).hasMatch()
        || hostWithAt.match(values.value("host")).hasMatch())
        failConninfo();
}

} // namespace

QMap<QString, QString> parseConninfo(const QString &text)
{
    if (text.isEmpty())
        return {};
    const auto parse = libpqFunction<ConninfoOption *(const char *, char **)>("PQconninfoParse");
    const auto release = libpqFunction<void(ConninfoOption *)>("PQconninfoFree");
    // Its own message is not asked for, since it quotes the text.
    ConninfoOption *options = parse(text.toUtf8().constData(), nullptr);
    if (!options)
        failConninfo();
    QMap<QString, QString> values;
    for (const ConninfoOption *option = options; option->keyword; ++option) {
        if (option->value)
            values.insert(option->keyword, QString::fromUtf8(option->value));
    }
    release(options);
    checkPlace(values);
    return values;
}

QString placeOf(const QMap<QString, QString> &conninfo)
{
    const QStringList hosts = conninfo.value("host", conninfo.value("hostaddr")).split(',');
    const QStringList ports = conninfo.value("port").split(',');
    QStringList places;
    for (qsizetype i = 0; i < hosts.size(); ++i) {
        const QString port = ports.value(ports.size() == 1 ? 0 : i);
        places << (hosts[i].isEmpty() ? "localhost" : hosts[i]) + ':'
                      + (port.isEmpty() ? "5432" : port);
    }
    return places.join(", ");
}
