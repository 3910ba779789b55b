#include "cli/arguments.h"

#include "cli/console.h"
#include "support/jsonreader.h"

Arguments::Arguments(QString subcommand, const QString &description, QStringList words)
    : m_subcommand(std::move(subcommand))
    , m_words(std::move(words))
{
    m_parser.setApplicationDescription(description);
    m_parser.addOption({{"h", "help"}, Tr::tr("Show this help.")});
    m_parser.addOption({{"v", "version"}, Tr::tr("Show the version.")});
    addOption("lang", "en|zh", Tr::tr("Language. The default is the system's."));
}

void Arguments::addFlag(const QString &name, const QString &help)
{
    m_parser.addOption({name, help});
}

void Arguments::addOption(const QString &name, const QString &valueName, const QString &help)
{
    m_parser.addOption({name, help, valueName});
}

void Arguments::addOperand(const QString &name, const QString &help)
{
    m_parser.addPositionalArgument(name, help);
    ++m_operands;
}

void Arguments::parse()
{
    const QString seeHelp = Tr::tr("See: gensetctl %1 --help").arg(m_subcommand);
    if (!m_parser.parse(m_words))
        throw InputError(m_parser.errorText() + ' ' + seeHelp);
    if (isSet("version")) {
        Console::print(QString("gensetctl " GENSETDESK_VERSION));
        std::exit(Console::finish(0));
    }
    if (isSet("help")) {
        const QString program = QCoreApplication::arguments().first();
        QString help = m_parser.helpText();
        Console::print(
            help.replace(help.indexOf(program), program.size(), "gensetctl " + m_subcommand)
                .trimmed());
        std::exit(Console::finish(0));
    }
    if (const QStringList operands = m_parser.positionalArguments(); operands.size() > m_operands)
        throw InputError(Tr::tr("Unexpected argument \"%1\".").arg(operands[m_operands]) + ' '
                         + seeHelp);
}

QString Arguments::value(const QString &name) const
{
    if (values(name).size() > 1)
        throw InputError(Tr::tr("--%1 is given more than once.").arg(name));
    return m_parser.value(name);
}

double Arguments::number(const QString &name, double minimum, double maximum, double fallback) const
{
    const QString key = "--" + name;
    return isSet(name) ? JsonReader({{key, value(name)}}, {}).number(key, minimum, maximum)
                       : fallback;
}

qsizetype Arguments::choice(const QString &name, const QStringList &allowed) const
{
    const QString key = "--" + name;
    const JsonReader option({{key, isSet(name) ? value(name) : QJsonValue()}}, {});
    return allowed.indexOf(option.oneOf(key, allowed));
}

int Arguments::integer(const QString &name, int minimum, int maximum, int fallback) const
{
    return isSet(name) ? wholeNumber("--" + name, value(name), minimum, maximum) : fallback;
}

std::optional<Millis> Arguments::timeLimit() const
{
    return isSet("seconds") ? std::optional(fromSeconds(number("seconds", 0.1, 1e9, 0)))
                            : std::nullopt;
}

int wholeNumber(const QString &name, const QString &text, int minimum, int maximum)
{
    bool isHexadecimal = false;
    const int number =
        text.startsWith("0x", Qt::CaseInsensitive) ? text.toInt(&isHexadecimal, 16) : 0;
    return JsonReader({{name, isHexadecimal ? QJsonValue(number) : text}}, {})
        .integer(name, minimum, maximum);
}
