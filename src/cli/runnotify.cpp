#include "cli/console.h"
#include "cli/selection.h"
#include "cli/subcommands.h"
#include "cli/workplace.h"

#include <QEventLoop>

namespace {

QList<Recipient> chosenRecipients(const Arguments &arguments, const SiteSettings &site)
{
    const QList<Recipient> &all = site.messages.recipients;
    if (all.isEmpty())
        throw InputError(
            Tr::tr("%1 has no recipients. Add them under \"notify\", or in the window.")
                .arg(arguments.value("site")));
    if (arguments.operand().isEmpty())
        return all;
    if (const Recipient *one = site.messages.find(arguments.operand()))
        return {*one};
    QStringList ids;
    for (const Recipient &recipient : all)
        ids << recipient.id;
    throw InputError(notAllowedText(arguments.operand(), ids));
}

} // namespace

ExitStatus runNotify(Arguments &arguments)
{
    arguments.addOperand("[ID]", Tr::tr("The recipient. Without it, all of them."));
    Selection::addSiteOption(arguments);
    arguments.addFlag("test", Tr::tr("Send a test message, and report what the service said."));
    arguments.addFlag("json", Tr::tr("Print one line of JSON for each recipient."));
    arguments.parse();

    Workplace workplace(arguments, Workplace::Interest::RequestsOnly);
    const SiteSettings site = Selection::wholeSite(arguments, workplace.running());
    const QList<Recipient> recipients = chosenRecipients(arguments, site);
    const auto print = [&](const Recipient &recipient, QJsonObject json, const QString &text) {
        json["id"] = recipient.id;
        json["type"] = keyOf(recipient.type);
        if (arguments.isSet("json"))
            Console::print(json);
        else
            Console::print(recipient.id + " (" + textOf(recipient.type) + "): " + text);
    };
    if (!arguments.isSet("test")) {
        for (const Recipient &recipient : recipients)
            print(recipient, {{"priority", keyOf(recipient.priority)}}, recipient.scopeText(site));
        return ExitStatus::Done;
    }

    Desk &desk = workplace.desk(site, {Polling::Never}, Host::Duty::Errand);
    ExitStatus status = ExitStatus::Done;
    qsizetype left = recipients.size();
    QEventLoop loop;
    for (const Recipient &recipient : recipients) {
        desk.sendTestMessage(recipient.id, [&](const Delivery &delivery) {
            print(recipient, {{"delivered", delivery.isDelivered()}, {"said", delivery.words}},
                  delivery.text());
            if (!delivery.isDelivered())
                status = std::max(status, delivery.result == Delivery::Result::Unreached
                                              ? ExitStatus::NoAnswer
                                              : ExitStatus::Failure);
            if (--left == 0)
                loop.quit();
        });
    }
    loop.exec();
    return status;
}
