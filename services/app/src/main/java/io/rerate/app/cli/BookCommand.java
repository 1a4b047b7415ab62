package io.rerate.app.cli;

import picocli.CommandLine.Command;

@Command(
        name = "book",
        description = "Works with rate books.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {"%nExample:", "  rerate book check saskatchewan"},
        subcommands = {
            BookCheckCommand.class,
            BookHistoryCommand.class,
            BookGetCommand.class,
        })
final class BookCommand {}
