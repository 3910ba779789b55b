#include "link/config/brokersettings.h"

#include "link/config/hostname.h"
#include "support/jsonfile.h"

#include <QDir>
#include <QRegularExpression>

BrokerSettings BrokerSettings::read(const JsonReader &section, const QStringList &otherKeys)
{
    if (section.has("password")) {
        section.fail("password", Tr::tr("does not belong in the site file. Give password_file or "
                                        "password_env instead."));
    }
    section.allowOnly(otherKeys
                      + QStringList{"host", "port", "prefix", "tls", "ca_file", "username",
                                    "password_file", "password_env"});
    const BrokerSettings usual;
    const bool usesTls = section.flag("tls", section.has("ca_file"));
    BrokerSettings broker{readHost(section),
                          section.integer("port", 1, 65535, usesTls ? 8883 : usual.port),
                          section.text("prefix", usual.prefix),
                          usesTls,
                          section.text("ca_file", {}),
                          section.text("username", {}),
                          section.text("password_file", {}),
                          section.text("password_env", usual.passwordVariable)};
    static const QRegularExpression topic(R"(^(?!\$)[^/+#\p{C}]+(/[^/+#\p{C}]+)*$)");
    if (!topic.match(broker.prefix).hasMatch() || broker.prefix.size() > 200)
        section.fail("prefix", Tr::tr("must be a topic without + or #, such as plants/north."));
    if (!usesTls && !broker.caFile.isEmpty())
        section.fail("ca_file", Tr::tr("needs \"%1\".").arg("tls"));
    if (broker.user.isEmpty() && !broker.passwordFile.isEmpty())
        section.fail("password_file", Tr::tr("needs \"%1\".").arg("username"));
    return broker;
}

QJsonObject BrokerSettings::toJson() const
{
    QJsonObject json{{"host", host}, {"port", port}, {"prefix", prefix}};
    if (usesTls)
        json["tls"] = true;
    for (const auto &[key, member] :
         {std::pair("ca_file", &BrokerSettings::caFile),
          std::pair("username", &BrokerSettings::user),
          std::pair("password_file", &BrokerSettings::passwordFile),
          std::pair("password_env", &BrokerSettings::passwordVariable)}) {
        if (this->*member != BrokerSettings{}.*member)
            json[key] = this->*member;
    }
    return json;
}

QString BrokerSettings::address() const
{
    return hostAndPortText(host, port);
}

BrokerSettings BrokerSettings::within(const QString &folder) const
{
    BrokerSettings result = *this;
    for (QString *path : {&result.caFile, &result.passwordFile}) {
        if (!path->isEmpty())
            *path = QDir(folder).absoluteFilePath(*path);
    }
    return result;
}

QString BrokerSettings::password() const
{
    return passwordFile.isEmpty() ? qEnvironmentVariable(qPrintable(passwordVariable))
                                  : readTextFile(passwordFile).section('\n', 0, 0).remove('\r');
}
